//! With a shadow, the cost of a flush depends on the picture and not on how it was drawn.

use embedded_graphics::{pixelcolor::BinaryColor, prelude::*};
use proptest::{collection::vec, sample::select};
use st7920_display::{Panel, interface::Timing, memory::Shadowed};

use crate::{
    driver::model::{
        graphics::{draw_on_driver, draw_on_reference},
        operations::{Drawing, drawing},
    },
    driver::panels::PANELS,
    support::{
        any_bus::Wiring,
        for_all,
        reference::Dots,
        rig::Rig,
        scenes::{self, Scene},
    },
};

#[test]
fn clearing_and_drawing_meets_the_floor_on_every_scene() {
    for scene in Scene::GRAPHICS {
        let (mut rig, mut old) = (Rig::<Shadowed>::ready(), Dots::new(Panel::Size128x64));
        for frame in 0..12 {
            let mut new = Dots::new(Panel::Size128x64);
            scene.draw(frame, &mut new).unwrap();
            rig.lcd.clear(BinaryColor::Off).unwrap();
            scene.draw(frame, &mut rig.lcd).unwrap();
            assert_eq!(rig.flush(), old.floor_to(&new), "{scene:?} {frame}");
            new.assert_on(&rig.sim);
            old = new;
        }
    }
}

#[test]
fn any_way_of_drawing_meets_the_floor() {
    let frames = vec(vec(drawing(), 0..8), 6);
    for_all(60, (select(PANELS), frames), |(panel, frames)| {
        let mut rig = Rig::<Shadowed>::wired(Wiring::Spi, panel, Timing::DATASHEET).started();
        let mut dots = Dots::new(panel);
        for frame in frames {
            let old = dots.clone();
            // Scrolling may trade this frame's cost for later ones'.
            for drawing in frame.iter().filter(|it| !matches!(it, Drawing::Scroll(_))) {
                draw_on_driver(drawing, &mut rig.lcd);
                draw_on_reference(drawing, &mut dots);
            }
            assert_eq!(u64::from(rig.lcd.pending_cost()), old.floor_to(&dots));
            assert_eq!(rig.flush(), old.floor_to(&dots));
            dots.assert_on(&rig.sim);
        }
    });
}

#[test]
fn hardware_scroll_still_pays_when_the_frame_is_cleared_and_drawn() {
    let (mut shadowed, mut buffered) = (Rig::<Shadowed>::ready(), Rig::new());
    for frame in 0..20 {
        shadowed.lcd.scroll_up(1);
        shadowed.lcd.clear(BinaryColor::Off).unwrap();
        scenes::draw_log(frame, &mut shadowed.lcd).unwrap();
        buffered.lcd.scroll_up(1);
        (buffered
            .lcd
            .redraw(|canvas| scenes::draw_log(frame, canvas)))
        .unwrap();
        let cost = shadowed.flush();
        assert_eq!(cost, buffered.flush());
        assert!(cost < 80 || frame == 0, "{cost} in frame {frame}");
        assert_eq!(shadowed.sim.glass(), buffered.sim.glass());
    }
}

#[test]
fn an_unchanged_frame_flips_no_page() {
    let mut rig = Rig::<Shadowed>::ready();
    rig.lcd.set_page_flip(true);
    let mut show = |frame| {
        rig.lcd.clear(BinaryColor::Off).unwrap();
        Scene::Clock.draw(frame, &mut rig.lcd).unwrap();
        (rig.flush() > 0, rig.sim.registers().scroll_address)
    };
    assert_eq!(
        [0, 0, 1].map(&mut show),
        [(true, 32), (false, 32), (true, 0)]
    );
}
