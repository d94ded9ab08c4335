//! Grades 1,000 students on ten problems, from reading their files to writing their
//! feedback.

use std::fs;
use std::time::Duration;

use automata_grader::{Assignment, Class};
use automata_problems::{Problem, built_in};
use criterion::{Criterion, SamplingMode};

fn main() -> anyhow::Result<()> {
    let folder = tempfile::tempdir()?;
    let path = |name: &str| folder.path().join(name);
    let specs = built_in()
        .into_iter()
        .filter(|spec| !spec.write.is_literal() && spec.chapter < 9);
    let mut toml = String::from("syntax = 'rust'\npartial_credit = 0.5\n");
    for (spec, number) in specs.step_by(3).zip(0..10) {
        toml += &format!("[[problem]]\nid = 'q{number}'\nuse = '{}'\n", spec.id);
        let right = Problem::new(spec)?.model_answer().unwrap_or_default();
        // Half are wrong, by one accepting state too many or too few, or by one star.
        let wrong = right.replacen("\n   ", "\n * ", 1);
        let wrong = if wrong == right { right.replacen('*', "", 1) } else { wrong };
        for student in 0..1000 {
            fs::create_dir_all(path(&format!("class/s{student}")))?;
            let answer = if (student + number) % 2 == 0 { &right } else { &wrong };
            fs::write(path(&format!("class/s{student}/q{number}.txt")), answer)?;
        }
    }
    fs::write(path("assignment.toml"), toml)?;

    let grade = || -> anyhow::Result<f64> {
        let assignment = Assignment::read(&path("assignment.toml"))?;
        let reports = Class::read(&path("class"), &path("out"))?.grade(
            &assignment,
            &path("out"),
            || {},
        )?;
        Ok(reports.iter().map(|report| report.score()).sum())
    };
    let total = grade()?;
    anyhow::ensure!(5000.0 < total && total < 8000.0, "the class scored {total}");
    let mut criterion = Criterion::default()
        .sample_size(10)
        .measurement_time(Duration::from_secs(10))
        .configure_from_args();
    let mut group = criterion.benchmark_group("grading");
    group
        .sampling_mode(SamplingMode::Flat)
        .bench_function("1,000 students", |bencher| bencher.iter(grade));
    Ok(())
}
