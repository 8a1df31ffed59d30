//! Runs the one job that `JOB` names at compile time, and prints how many bytes of stack it took.

#![no_std]
#![no_main]

mod jobs;

use cortex_m_semihosting::{debug, hio};

const PATTERN: u32 = 0xA5C3_5A3C;

#[cortex_m_rt::entry]
fn main() -> ! {
    let (bottom, top) = (cortex_m_rt::heap_start(), cortex_m::register::msp::read() as usize);
    let words = (top - bottom as usize) / 4 - 8;
    // SAFETY: the words between the end of the static data and the stack pointer belong to nothing.
    (0..words).for_each(|i| unsafe { bottom.add(i).write_volatile(PATTERN) });
    let right = jobs::run();
    // SAFETY: as above.
    let untouched = (0..words).take_while(|&i| unsafe { bottom.add(i).read_volatile() } == PATTERN).count();

    // Printed by hand, so that no program links a formatter that its job does not.
    let used = top - bottom as usize - 4 * untouched;
    let digits = [10_000, 1000, 100, 10, 1].map(|place| b'0' + (used / place % 10) as u8);
    let printed = hio::hstdout().and_then(|mut out| out.write_all(&digits));
    stop(if right && printed.is_ok() { debug::EXIT_SUCCESS } else { debug::EXIT_FAILURE })
}

#[panic_handler]
fn panic(_: &core::panic::PanicInfo) -> ! {
    stop(debug::EXIT_FAILURE)
}

fn stop(status: debug::ExitStatus) -> ! {
    loop {
        debug::exit(status);
    }
}
