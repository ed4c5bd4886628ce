//! Ctrl-C and SIGTERM, for a program that has a window.
//!
//! SDL would turn them into an event, which a program that waits for something else never reads.

use core::{
    sync::atomic::{AtomicBool, Ordering},
    time::Duration,
};
use std::thread;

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
    let unhandled = [consts::SIGINT, consts::SIGTERM]
        .into_iter()
        .filter(|&signal| has_default_action(signal));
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

#[allow(unsafe_code)] // No safe crate can ask this without changing the action.
fn has_default_action(signal: libc::c_int) -> bool {
    // SAFETY: zeros are a valid `sigaction`, and with no new action the call only fills that in.
    unsafe {
        let mut action: libc::sigaction = core::mem::zeroed();
        libc::sigaction(signal, core::ptr::null(), &mut action) == 0
            && action.sa_sigaction == libc::SIG_DFL
    }
}
