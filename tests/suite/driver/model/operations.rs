//! Everything that a user can do to the driver, or that can happen to it.

use embedded_graphics::{prelude::*, primitives::Rectangle};
use proptest::{collection::vec, option, prelude::*, sample::select};
use st7920_display::{
    CursorStyle, Direction, Instruction, Rotation,
    sim::{Effect, Fault},
};

use crate::support::{area, reference::ALPHABET, rig::Call};

/// A change to the graphics.
#[derive(Clone, Debug)]
pub enum Drawing {
    Pixels(Vec<(Point, bool)>),
    Fill(Rectangle, bool),
    Colors(Rectangle, Vec<bool>),
    Packed(Point, u32, Vec<u8>),
    Invert(Rectangle),
    Clear(bool),
    /// A frame of noise, dense enough for hardware scroll to pay.
    Redraw(u32),
    Scroll(i32),
}

/// A change to what the screen should show.
#[derive(Clone, Debug)]
pub enum Edit {
    Draw(Drawing),
    Rotate(Rotation),
    Write(Vec<char>),
    Position(u8, u8),
    ClearRow(u8),
    ScrollRows(u8),
    ClearScreen,
    /// Also the cursor, reverse and highlight, so that hardware scroll gets its turn.
    ClearText,
    Glyph(bool, [u16; 16]),
    Cursor(u8, u8, CursorStyle),
    Display(bool),
    Graphics(bool),
    Standby(bool),
    Shift(i32),
    Reverse(u8, bool),
    Highlight(Option<u8>),
    PageFlip(bool),
    Healing(u16),
}

#[derive(Clone, Debug)]
pub enum Operation {
    Edit(Edit),
    Flush,
    FlushAsync,
    Step(u32),
    /// Up to this many calls of `show_step` with this budget. A HAL call may fail in one of them.
    ShowSteps(u16, u32, Option<(u64, Effect)>),
    /// A picture that changes at this drawing of the call. A HAL call may fail in that.
    ShowChanging(Call, u32, Option<(u64, Effect)>),
    Init,
    Reset,
    Invalidate,
    Raw(Vec<Instruction>),
    /// A flush during which a HAL call fails.
    Fail(u64, Effect),
    /// A flush that is dropped after this many polls.
    Cancel(u64),
    /// Some calls that are cut short. After each, the program gives up its picture: it clears the
    /// screen and flushes. Before all but the first it calls `init`, so that `show` sends blank
    /// blocks.
    GiveUp(Vec<Operation>),
    /// A flush under this fault, then a cure.
    Damage(Fault),
    /// The MCU restarts this many clocks into a flush, and may then call `assume_running`.
    Restart(u64, bool),
}

fn point() -> impl Strategy<Value = Point> {
    (-20..140, -20..80).prop_map(|(x, y)| Point::new(x, y))
}

pub fn rectangle() -> impl Strategy<Value = Rectangle> {
    (-20..200, -20..80, 0..150_u32, 0..50_u32).prop_map(|(x, y, w, h)| area(x, y, w, h))
}

pub fn drawing() -> impl Strategy<Value = Drawing> {
    prop_oneof![
        3 => vec((point(), any::<bool>()), 0..6).prop_map(Drawing::Pixels),
        2 => (rectangle(), any::<bool>()).prop_map(|(area, on)| Drawing::Fill(area, on)),
        2 => (rectangle(), vec(any::<bool>(), 0..400)).prop_map(|(area, bits)| Drawing::Colors(area, bits)),
        2 => (point(), 0..70_u32, vec(any::<u8>(), 0..90)).prop_map(|(at, w, data)| Drawing::Packed(at, w, data)),
        1 => rectangle().prop_map(Drawing::Invert),
        1 => any::<bool>().prop_map(Drawing::Clear),
        2 => any::<u32>().prop_map(Drawing::Redraw),
        7 => (-12..12).prop_map(Drawing::Scroll),
        1 => (-70..70).prop_map(Drawing::Scroll),
    ]
}

pub fn rotation() -> impl Strategy<Value = Rotation> {
    use Rotation::*;
    select(vec![Deg0, Deg0, Deg90, Deg180, Deg270])
}

fn text_edit() -> impl Strategy<Value = Edit> {
    prop_oneof![
        4 => vec(select(&ALPHABET[..]), 0..24).prop_map(Edit::Write),
        3 => (0..5_u8, 0..34_u8).prop_map(|(row, column)| Edit::Position(row, column)),
        1 => (0..5_u8).prop_map(Edit::ClearRow),
        1 => (0..5_u8).prop_map(Edit::ScrollRows),
        1 => Just(Edit::ClearScreen),
        4 => Just(Edit::ClearText),
        1 => any::<(bool, [u16; 16])>().prop_map(|(last, rows)| Edit::Glyph(last, rows)),
    ]
}

fn setting() -> impl Strategy<Value = Edit> {
    use CursorStyle::*;
    let (mostly, rarely) = (prop::bool::weighted(0.75), prop::bool::weighted(0.3));
    prop_oneof![
        (
            0..5_u8,
            0..20_u8,
            select(vec![Underline, Blink, UnderlineAndBlink])
        )
            .prop_map(|(row, column, style)| Edit::Cursor(row, column, style)),
        mostly.prop_map(Edit::Display),
        mostly.prop_map(Edit::Graphics),
        rarely.prop_map(Edit::Standby),
        (-20..20).prop_map(Edit::Shift),
        (0..5_u8, any::<bool>()).prop_map(|(row, on)| Edit::Reverse(row, on)),
        option::of(0..5_u8).prop_map(Edit::Highlight),
        any::<bool>().prop_map(Edit::PageFlip),
        select(vec![0, 0, 100, 700]).prop_map(Edit::Healing),
    ]
}

fn instruction() -> impl Strategy<Value = Instruction> {
    use Instruction::*;
    (0..17, any::<[bool; 3]>(), any::<[u8; 2]>()).prop_map(|(which, [a, b, c], [n, m])| {
        let direction = if a { Direction::Left } else { Direction::Right };
        match which {
            0 => Clear,
            1 => Home,
            2 => EntryMode {
                direction,
                shift: b,
            },
            3 => DisplayControl {
                display: a,
                cursor: b,
                blink: c,
            },
            4 => MoveCursor(direction),
            5 => ShiftDisplay(direction),
            6 => FunctionSet {
                extended: a,
                graphics: b,
            },
            7 => CgramAddress(n),
            8 => DdramAddress(n),
            9 => Standby,
            10 => SelectScroll(a),
            11 => ToggleReverse(n),
            12 => Sleep(a),
            13 => ScrollAddress(n),
            14 => IconAddress(n),
            15 => GdramAddress { row: n, word: m },
            _ => WriteWord(u16::from_be_bytes([n, m])),
        }
    })
}

/// Small counts hit short flushes, and large ones long flushes.
fn count() -> impl Strategy<Value = u64> {
    prop_oneof![0..40_u64, 0..400_u64, 0..4_000_u64]
}

pub fn damage() -> impl Strategy<Value = Fault> {
    prop_oneof![
        count().prop_map(|after_clocks| Fault::FlippedBit { after_clocks }),
        count().prop_map(|after_clocks| Fault::ExtraClock { after_clocks }),
        (0..40_u64).prop_map(|after_bytes| Fault::LostByte { after_bytes }),
        vec(any::<u8>(), 1..200).prop_map(Fault::ForeignTraffic),
        Just(Fault::PowerLoss),
        (1..200_u16, any::<u64>()).prop_map(|(words, seed)| Fault::CorruptRam { words, seed }),
    ]
}

/// With `faults` at 0, nothing goes wrong.
pub fn operation(faults: u32) -> impl Strategy<Value = Operation> {
    let effect = select(vec![Effect::Nothing, Effect::Half, Effect::Everything]);
    let steps = (
        prop_oneof![1..4_u16, 1..40_u16, Just(u16::MAX)],
        prop_oneof![0..20_u32, 0..600_u32],
    );
    let changing = (select(&Call::ALL[..]), 1..4_u32);
    let cut = prop_oneof![
        1 => (changing.clone(), count(), effect.clone()).prop_map(|((call, at), calls, effect)| Operation::ShowChanging(call, at, Some((calls, effect)))),
        3 => (count(), effect.clone()).prop_map(|(calls, effect)| Operation::Fail(calls, effect)),
        2 => count().prop_map(Operation::Cancel),
    ];
    let fault = prop_oneof![
        5 => cut.clone(),
        2 => (steps.clone(), count(), effect).prop_map(|((steps, budget), calls, effect)| Operation::ShowSteps(steps, budget, Some((calls, effect)))),
        2 => vec(cut, 1..6).prop_map(Operation::GiveUp),
        2 => damage().prop_map(Operation::Damage),
        1 => (count(), any::<bool>()).prop_map(|(clocks, assumes)| Operation::Restart(clocks, assumes)),
    ];
    let sound = prop_oneof![
        29 => drawing().prop_map(Edit::Draw).prop_map(Operation::Edit),
        1 => rotation().prop_map(Edit::Rotate).prop_map(Operation::Edit),
        14 => text_edit().prop_map(Operation::Edit),
        12 => setting().prop_map(Operation::Edit),
        14 => Just(Operation::Flush),
        2 => Just(Operation::FlushAsync),
        10 => prop_oneof![0..20_u32, 0..600_u32].prop_map(Operation::Step),
        10 => steps.prop_map(|(steps, budget)| Operation::ShowSteps(steps, budget, None)),
        2 => changing.prop_map(|(call, at)| Operation::ShowChanging(call, at, None)),
        2 => select(vec![Operation::Init, Operation::Reset, Operation::Invalidate]),
        2 => vec(instruction(), 1..4).prop_map(Operation::Raw),
    ];
    (
        prop::bool::weighted(f64::from(faults) / 100.0),
        fault,
        sound,
    )
        .prop_map(|(is_fault, fault, sound)| if is_fault { fault } else { sound })
}
