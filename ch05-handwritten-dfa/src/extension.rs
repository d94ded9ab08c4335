//! Asking the processor what it can do. Every call into vector code relies on this.

/// Instructions that some x86-64 processors have, and that a kernel uses if it may.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Extension {
    /// Shuffles of 16 bytes.
    Ssse3,
    /// Vectors of 32 bytes.
    Avx2,
    /// Quicker shifts.
    Bmi2,
    /// Vectors of 64 bytes with masks, as in Intel's Ice Lake and AMD's Zen 4.
    Avx512,
}

impl Extension {
    /// Every one of them.
    pub const ALL: &[Self] = &[Self::Ssse3, Self::Avx2, Self::Bmi2, Self::Avx512];

    /// Whether this processor has it.
    #[inline]
    pub fn is_available(self) -> bool {
        #[cfg(target_arch = "x86_64")]
        return match self {
            Self::Ssse3 => is_x86_feature_detected!("ssse3"),
            Self::Avx2 => is_x86_feature_detected!("avx2"),
            Self::Bmi2 => is_x86_feature_detected!("bmi2"),
            // The build script sets `avx512` if the compiler has those instructions.
            Self::Avx512 => cfg!(avx512) && has_avx512(),
        };
        #[cfg(not(target_arch = "x86_64"))]
        false
    }

    /// Whether this processor has it, and it is not among those to do `without`.
    pub(crate) fn is_usable(self, without: &[Self]) -> bool {
        self.is_available() && !without.contains(&self)
    }
}

/// AVX-512 comes in parts. `is_valid` asks at every call, so the answer is kept where
/// one load can fetch it.
#[cfg(target_arch = "x86_64")]
#[inline]
fn has_avx512() -> bool {
    use std::sync::atomic::{AtomicU8, Ordering::Relaxed};

    const UNKNOWN: u8 = 0;
    const YES: u8 = 1;
    const NO: u8 = 2;
    static ANSWER: AtomicU8 = AtomicU8::new(UNKNOWN);

    #[cold]
    fn ask() -> bool {
        let has_it = is_x86_feature_detected!("avx512bw")
            && is_x86_feature_detected!("avx512vl")
            && is_x86_feature_detected!("avx512vbmi")
            && is_x86_feature_detected!("bmi2");
        ANSWER.store(if has_it { YES } else { NO }, Relaxed);
        has_it
    }
    // Threads that race to ask all store the same answer, so `Relaxed` is enough.
    let answer = ANSWER.load(Relaxed);
    answer == YES || (answer == UNKNOWN && ask())
}
