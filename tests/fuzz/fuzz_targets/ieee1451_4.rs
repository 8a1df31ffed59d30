//! Whatever is read as a TEDS of IEEE 1451.4 lists without a panic, is written back bit for bit, and can be edited.

#![no_main]

use dimwire::ieee1451_4::{Container, Teds};
use dimwire::prelude::*;

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let mut buffer = vec![0; bytes.len() + 128];
    for (container, teds) in [
        (Container::Stream, Teds::from_stream(bytes)),
        (Container::Ds2430a, Teds::from_ds2430a(bytes)),
        (Container::Ds2431, Teds::from_ds2431(bytes)),
        (Container::Ted, Teds::from_ted(bytes)),
    ] {
        let Ok(teds) = teds else { continue };
        assert_eq!(teds.edit().write_to(container, &mut buffer), Ok(bytes));
        assert!(teds.to_string().lines().count() > teds.fields().count());
        assert!(teds.sensitivity().ok().is_none_or(|sensitivity| !sensitivity.value().is_nan()));
        let reader = teds.reader::<Voltage, Acceleration>();
        assert!(reader.ok().is_none_or(|reader| reader.read(qty!(1 V)).is_finite()));

        // A new text reads back from a chip, whatever the pages beyond the TEDS hold.
        let text = "x".repeat(usize::from(bytes[bytes.len() - 1]));
        if let (Container::Ds2431, Ok(edited)) =
            (container, teds.edit().user_text(&text).write_to(container, &mut buffer))
        {
            assert_eq!(Teds::from_ds2431(edited).unwrap().user_text().unwrap(), text.as_str());
        }

        let edit = teds.edit().serial_number(7).low_pass(qty!(1 kHz));
        if let Ok(edited) = edit.write_to(Container::Stream, &mut buffer) {
            let edited = Teds::from_stream(edited).unwrap();
            assert_eq!((edited.serial_number(), edited.weight()), (7, teds.weight()));
        }
    }
});
