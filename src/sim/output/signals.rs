//! Ctrl-C and SIGTERM, for a program that has a window.
//!
//! SDL would turn them into an event, which a program that waits for something else never reads.

use core::{
    sync::atomic::{AtomicBool, Ordering},
    time::Duration,
};
use std::{fs, thread};

use signal_hook::{consts, iterator::Signals, low_level::emulate_default_handler};

/// How long a program may take to reach `next_frame` and hear of a signal.
const GRACE: Duration = Duration::from_millis(500);

static IS_PENDING: AtomicBool = AtomicBool::new(false);

/// Returns whether a signal has asked the program to end. It is then left to do that by itself.
pub(super) fn take() -> bool {
    IS_PENDING.swap(false, Ordering::SeqCst)
}

/// Catches the signals that the program neither handles nor ignores. SDL then leaves them alone.
pub(super) fn catch() {
    let taken = taken_signals().unwrap_or(u128::MAX);
    let unhandled = [consts::SIGINT, consts::SIGTERM]
        .into_iter()
        .filter(|&signal| taken & (1 << (signal - 1)) == 0);
    if unhandled.clone().next().is_none() {
        return;
    }
    let Ok(mut signals) = Signals::new(unhandled) else {
        return;
    };
    thread::spawn(move || {
        for signal in &mut signals {
            IS_PENDING.store(true, Ordering::SeqCst);
            thread::sleep(GRACE);
            if take() {
                drop(emulate_default_handler(signal));
            }
        }
    });
}

/// Returns a mask of the signals that the program handles or ignores, with signal 1 in bit 0. Only
/// Linux tells this without `unsafe` code.
fn taken_signals() -> Option<u128> {
    let status = fs::read_to_string("/proc/self/status").ok()?;
    let mask = |name| {
        let hex = status.lines().find_map(|line| line.strip_prefix(name))?;
        u128::from_str_radix(hex.trim(), 16).ok()
    };
    Some(mask("SigCgt:")? | mask("SigIgn:")?)
}
