//! The few calls of UDUNITS-2 that the benchmarks make.

use std::ffi::{CStr, c_char, c_int, c_void};
use std::ptr::null;

type Handle = *mut c_void;

#[link(name = "udunits2")]
unsafe extern "C" {
    fn ut_set_error_message_handler(handler: *const c_void) -> *const c_void;
    fn ut_ignore();
    fn ut_read_xml(path: *const c_char) -> Handle;
    fn ut_parse(system: Handle, text: *const c_char, encoding: c_int) -> Handle;
    fn ut_multiply(left: Handle, right: Handle) -> Handle;
    fn ut_free(unit: Handle);
    fn ut_get_converter(from: Handle, to: Handle) -> Handle;
    fn cv_convert_double(converter: Handle, value: f64) -> f64;
    fn cv_free(converter: Handle);
}

/// A unit, which lives as long as the program.
#[derive(Clone, Copy)]
pub struct Unit(Handle);

/// Reads the installed database, and these units from it.
pub fn units<const N: usize>(texts: [&CStr; N]) -> [Unit; N] {
    // SAFETY: the calls follow udunits2.h, and each result is checked before it is used.
    unsafe {
        ut_set_error_message_handler(ut_ignore as *const c_void);
        let system = ut_read_xml(null());
        assert!(!system.is_null(), "UDUNITS-2 has no database");
        texts.map(|text| {
            let unit = ut_parse(system, text.as_ptr(), 0);
            assert!(!unit.is_null(), "UDUNITS-2 does not know {text:?}");
            Unit(unit)
        })
    }
}

impl Unit {
    /// Gets a converter, converts, and frees it.
    pub fn convert(self, value: f64, to: Self) -> f64 {
        // SAFETY: both units are alive, and the converter is checked and then freed once.
        unsafe {
            let converter = ut_get_converter(self.0, to.0);
            assert!(!converter.is_null());
            let result = cv_convert_double(converter, value);
            cv_free(converter);
            result
        }
    }

    /// Multiplies, and frees the product.
    pub fn multiply(self, other: Self) {
        // SAFETY: both units are alive, and `ut_free` accepts null.
        unsafe { ut_free(ut_multiply(self.0, other.0)) }
    }
}
