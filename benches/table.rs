//! Prints the instruction counts and frame times of `docs/performance.md`. They are exact, on any machine.

#[path = "support/counted.rs"]
mod counted;
#[path = "support/frame_times.rs"]
mod frame_times;
mod support;

use embedded_graphics::{prelude::*, primitives::Rectangle};
use st7920_display::{
    St7920,
    memory::{Framed, Memory},
    sim::{Glass, Simulator},
};
use support::{Bus, Graphics, Screen, scenes};

const FRAMES: i32 = 132;

/// The controller's rows as the simulator shows them, cut into words.
fn words(sim: &Simulator) -> (Vec<Vec<String>>, Vec<Vec<Vec<u8>>>) {
    let picture = sim.graphics().to_string();
    let lines: Vec<&str> = picture.lines().collect();
    let row = |y: usize| {
        (0..16)
            .map(|x| lines[y + x / 8 * 32][x % 8 * 16..][..16].into())
            .collect()
    };
    let codes = sim.text_codes();
    let line = |n: usize| {
        [&codes[n][..], &codes[n + 2]]
            .concat()
            .chunks(2)
            .map(Vec::from)
            .collect()
    };
    ((0..32).map(row).collect(), (0..2).map(line).collect())
}

/// Two instructions for each word that differs, and an address for each run of them.
fn floor<T: PartialEq>(old: &[Vec<T>], new: &[Vec<T>], address: u64) -> u64 {
    let row_floor = |(old, new): (&Vec<T>, &Vec<T>)| {
        let differs: Vec<bool> = old.iter().zip(new).map(|(old, new)| old != new).collect();
        let runs = differs
            .split(|differs| !differs)
            .filter(|run| !run.is_empty());
        runs.map(|run| address + 2 * run.len() as u64).sum::<u64>()
    };
    old.iter().zip(new).map(row_floor).sum()
}

/// The mean floor and the mean instructions of the frames after the first.
fn measure(sim: &Simulator, mut show: impl FnMut(i32)) -> (f64, f64) {
    show(0);
    sim.reset_stats();
    let (mut total, mut old) = (0, words(sim));
    for frame in 1..=FRAMES {
        show(frame);
        let new = words(sim);
        total += floor(&old.0, &new.0, 2) + floor(&old.1, &new.1, 1);
        old = new;
    }
    assert_eq!(sim.violations(), []);
    let mean = |sum: u64| sum as f64 / f64::from(FRAMES);
    (mean(total), mean(sim.stats().instructions))
}

/// The smallest rectangle that holds every difference.
fn changed_area(old: &Glass, new: &Glass) -> Rectangle {
    let dots = || {
        old.bounding_box()
            .points()
            .filter(|&dot| old.pixel(dot) != new.pixel(dot))
    };
    let corners = dots()
        .reduce(Point::component_min)
        .zip(dots().reduce(Point::component_max));
    corners.map_or(Rectangle::zero(), |(first, last)| {
        Rectangle::with_corners(first, last)
    })
}

/// The `st7920` crate's `flush`, and its `flush_region` when told just what changed.
fn peer_costs(screen: Screen) -> [String; 2] {
    if let Screen::Status = screen {
        return ["–".into(), "–".into()];
    }
    [false, true].map(|by_region| {
        let ((sim, mut peer), (oracle, mut lcd)) = (support::peer(), support::ours(St7920::new));
        let (_, sent) = measure(&sim, |frame| {
            screen.show(frame, &mut lcd);
            peer.clear_buffer();
            screen.draw_all(frame, &mut peer);
            let area = changed_area(&sim.glass(), &oracle.glass());
            if by_region && frame > 0 {
                peer.flush_region_graphics((area.top_left, area.size), &mut sim.delay())
                    .unwrap();
            } else {
                peer.flush(&mut sim.delay()).unwrap();
            }
            assert_eq!(sim.glass(), oracle.glass());
        });
        format!("{sent:.1}")
    })
}

/// The floor, and the cost of clearing and drawing everything for each frame.
fn clear_and_draw<M: Framed>(screen: Screen, make: fn(Bus) -> St7920<Bus, M>) -> (f64, f64) {
    let (sim, mut lcd) = support::ours(make);
    measure(&sim, |frame| {
        lcd.clear_screen();
        screen.write(frame, &mut lcd);
        let Ok(()) = Graphics(screen, frame).draw(&mut lcd);
        lcd.flush().unwrap();
    })
}

/// The cost with `show` for the graphics, and how often that draws the picture.
fn show_cost<M: Memory>(screen: Screen, make: fn(Bus) -> St7920<Bus, M>) -> (f64, f64) {
    let mut passes = 0;
    let (sim, mut lcd) = support::ours(make);
    let (oracle, mut buffered) = support::ours(St7920::new);
    let (_, sent) = measure(&sim, |frame| {
        screen.show(frame, &mut buffered);
        screen.write(frame, &mut lcd);
        let counted = counted::Counted(Graphics(screen, frame), 0.into());
        lcd.show(&counted).unwrap();
        passes += if frame > 0 { counted.1.get() } else { 0 };
        assert_eq!(sim.glass(), oracle.glass());
    });
    (sent, f64::from(passes) / f64::from(FRAMES))
}

fn main() {
    println!(
        "| Scene | Floor | `show` on `shadowed` | `show` on `new` | `show` on `text_only` | Its drawing passes | Clear and draw on `shadowed` | Clear and draw on `new` | `st7920` `flush` | `st7920` `flush_region` |"
    );
    println!("|---|--:|--:|--:|--:|--:|--:|--:|--:|--:|");
    for screen in Screen::all() {
        let (floor, cleared) = clear_and_draw(screen, St7920::new);
        let (unframed, passes) = show_cost(screen, St7920::text_only);
        let costs = [
            floor,
            show_cost(screen, St7920::shadowed).0,
            show_cost(screen, St7920::new).0,
            unframed,
            passes,
            clear_and_draw(screen, St7920::shadowed).1,
            cleared,
        ];
        let (ours, peer) = (costs.map(|cost| format!("{cost:.1}")), peer_costs(screen));
        println!(
            "| {} | {} | {} |",
            screen.name(),
            ours.join(" | "),
            peer.join(" | ")
        );
    }

    println!("\n| Log scrolled by | Floor | `scroll_up` | Fewer by |\n|---|--:|--:|--:|");
    for (name, dots) in [("1 dot", 1), ("8 dots", 8)] {
        let (sim, mut lcd) = support::ours(St7920::new);
        let (floor, sent) = measure(&sim, |frame| {
            lcd.scroll_up(dots);
            let Ok(()) = scenes::draw_log(frame * dots as i32, &mut lcd);
            lcd.flush().unwrap();
        });
        println!(
            "| {name} | {floor:.1} | {sent:.1} | {:.1} × |",
            floor / sent
        );
    }

    frame_times::print();
}
