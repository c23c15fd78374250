//! Tries a rename again while something holds the file. On Windows a virus scanner holds each new file for a moment, and neither
//! it nor its folder can be renamed until the scanner lets go.

use std::io;
use std::time::Duration;

use crate::message::is_sharing_violation;

const WAITS_MS: [u64; 5] = [20, 100, 400, 1000, 2000];

pub(crate) fn patiently<T>(mut attempt: impl FnMut() -> io::Result<T>) -> io::Result<T> {
    for wait_ms in WAITS_MS {
        match attempt() {
            Err(error) if error.kind() == io::ErrorKind::PermissionDenied || is_sharing_violation(&error) => {
                std::thread::sleep(Duration::from_millis(wait_ms))
            }
            outcome => return outcome,
        }
    }
    attempt()
}

#[cfg(test)]
mod tests {
    use io::ErrorKind::{NotFound, PermissionDenied};

    use super::*;

    #[test]
    fn only_a_refusal_that_may_pass_is_tried_again() {
        let mut outcomes = [Err(PermissionDenied), Err(PermissionDenied), Ok(1), Err(NotFound), Ok(2)].into_iter();
        let mut run = || patiently(|| outcomes.next().unwrap().map_err(io::Error::from)).map_err(|error| error.kind());
        assert_eq!([run(), run()], [Ok(1), Err(NotFound)]);
    }
}
