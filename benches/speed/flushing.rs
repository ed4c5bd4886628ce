//! What a frame costs on the bus and on the CPU.

use std::hint::black_box;

use criterion::{Bencher, BenchmarkGroup, Criterion, measurement::WallTime};
use embedded_graphics::{prelude::*, primitives::Rectangle};
use st7920_display::{St7920, memory::Memory, sim::Simulator};

use crate::{
    null::{self, Null},
    support::{self, Screen},
};

type Group<'a> = BenchmarkGroup<'a, WallTime>;

/// Frames from 1 up, starting over before any scene's arithmetic could overflow.
fn frames() -> impl FnMut() -> i32 {
    let mut frames = (0..60_000).cycle().skip(1);
    move || frames.next().unwrap_or(0)
}

/// Reports time on the virtual clock instead of real time.
fn on_virtual_clock(bencher: &mut Bencher<'_>, sim: &Simulator, mut frame: impl FnMut()) {
    bencher.iter_custom(|count| {
        sim.reset_stats();
        (0..count).for_each(|_| frame());
        assert_eq!(sim.violations(), []);
        sim.stats().elapsed
    });
}

pub fn bus_time(criterion: &mut Criterion) {
    fn ours<M: Memory>(
        group: &mut Group<'_>,
        name: &str,
        screen: Screen,
        make: fn(support::Bus) -> St7920<support::Bus, M>,
    ) {
        let ((sim, mut lcd), mut next) = (support::ours(make), frames());
        screen.show(0, &mut lcd);
        group.bench_function(name, |bencher| {
            on_virtual_clock(bencher, &sim, || screen.show(next(), &mut lcd));
        });
    }
    for screen in Screen::all() {
        let mut group = criterion.benchmark_group(format!("bus time/{}", screen.name()));
        ours(&mut group, "shadowed", screen, St7920::shadowed);
        ours(&mut group, "new", screen, St7920::new);
        ours(&mut group, "text_only", screen, St7920::text_only);
        let ((sim, mut peer), mut next) = (support::peer(), frames());
        group.bench_function("st7920 crate", |bencher| {
            on_virtual_clock(bencher, &sim, || {
                peer.clear_buffer();
                screen.draw_all(next(), &mut peer);
                peer.flush(&mut sim.delay()).unwrap();
            });
        });
    }
}

/// Drawing and sending a frame.
pub fn cpu_time(criterion: &mut Criterion) {
    fn ours<M: Memory>(
        group: &mut Group<'_>,
        name: &str,
        screen: Screen,
        make: fn(null::Bus) -> St7920<null::Bus, M>,
    ) {
        let (mut lcd, mut next) = (null::ours(make), frames());
        screen.show(0, &mut lcd);
        group.bench_function(name, |bencher| {
            bencher.iter(|| screen.show(next(), &mut lcd))
        });
    }
    for screen in Screen::all() {
        let mut group = criterion.benchmark_group(format!("cpu time/{}", screen.name()));
        ours(&mut group, "shadowed", screen, St7920::shadowed);
        ours(&mut group, "new", screen, St7920::new);
        ours(&mut group, "text_only", screen, St7920::text_only);
        let (mut peer, mut next) = (null::peer(), frames());
        group.bench_function("st7920 crate", |bencher| {
            bencher.iter(|| {
                peer.clear_buffer();
                screen.draw_all(next(), &mut peer);
                peer.flush(&mut Null)
            });
        });
    }
}

/// A flush of so many dirty words, with the `invert` that dirties them.
pub fn planning(criterion: &mut Criterion) {
    let mut group = criterion.benchmark_group("planning");
    let mut lcd = null::ours(St7920::new);
    group.bench_function("clean", |bencher| {
        bencher.iter(|| black_box(&mut lcd).flush())
    });
    for (width, height) in [(1, 1), (128, 2), (128, 16), (128, 64)] {
        let area = Rectangle::new(Point::zero(), Size::new(width, height));
        group.bench_function(
            format!("{} words", width.div_ceil(16) * height),
            |bencher| {
                bencher.iter(|| {
                    lcd.invert(&area);
                    black_box(&mut lcd).flush()
                });
            },
        );
    }
}
