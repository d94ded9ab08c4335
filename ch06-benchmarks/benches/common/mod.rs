//! The settings that all the benchmarks share.

use std::time::Duration;

use criterion::Criterion;

/// Short runs, so that a few hundred benchmarks finish within ten minutes.
pub fn criterion() -> Criterion {
    Criterion::default()
        .warm_up_time(Duration::from_millis(300))
        .measurement_time(Duration::from_secs(1))
        .sample_size(20)
        .nresamples(2000)
        .configure_from_args()
}
