//! What tasks cost. The unit is the time of one instruction.

use super::{
    plan::Plan,
    task::{Action, Link},
};
use crate::{interface::Width, memory::Memory, ram::Ram, screen::Screen};

/// Returns what a whole flush would cost now, by running it on a copy of the plan.
pub(crate) fn cost<M: Memory>(plan: &Plan<M::Stale>, screen: &Screen<M>, link: Link<'_>) -> u32 {
    let mut plan = plan.clone();
    plan.collect(screen);
    let mut total = 0;
    while let Some(task) = plan.next(screen, link) {
        total += u32::from(of_action(task.action, link));
        plan.begin(task, link);
        plan.confirm(task, screen, link);
    }
    total
}

pub(super) fn of_action(action: Action, link: Link<'_>) -> u16 {
    match action {
        Action::Nothing => 0,
        Action::Wait(wait) => wait.us().div_ceil(unit_us(link)),
        // A 4-bit bus sends four nibbles, and waits after each as after a whole instruction.
        Action::Resync(_) => 4 * u16::from(link.width == Width::FourBit),
        Action::FunctionSet(_) | Action::Graphics(_) | Action::Basic(_) | Action::Extended(_) => 1,
        Action::Run(run) => (of_address(run.ram) + 2 * run.len).into(),
        Action::Word(_) | Action::Realign => 2,
    }
}

/// Returns the cost of some words of a row, which is two for each and an address for each run.
#[inline(never)] // Inlined, it makes firmware larger.
pub(super) fn of_words(ram: Ram, mut words: u16) -> u8 {
    let mut bytes = 0;
    while words != 0 {
        bytes += match words & 3 {
            1 => 2 + of_address(ram),
            3 => 2,
            _ => 0,
        };
        words >>= 1;
    }
    bytes
}

pub(super) const fn of_address(ram: Ram) -> u8 {
    if let Ram::Gdram(_) = ram { 2 } else { 1 }
}

pub(super) fn unit_us(link: Link<'_>) -> u16 {
    link.timing.instruction_us.max(1)
}
