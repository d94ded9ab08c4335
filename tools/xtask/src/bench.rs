//! Running the benchmarks, and keeping their results for the book.

use std::collections::BTreeMap;
use std::fs;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result, ensure};
use serde_json::{Value, json};

use crate::shell::{cargo, command, output, root, run};

pub fn has_hyperscan() -> bool {
    hyperscan_version().is_some()
}

fn hyperscan_version() -> Option<String> {
    output(command("pkg-config").args(["--modversion", "libhs"]))
}

/// Replaces all the results at once, so that every ratio is from a single run.
pub fn measure() -> Result<()> {
    let has_openfst = command("fstinfo").arg("--help").output().is_ok();
    ensure!(
        has_hyperscan() && has_openfst,
        "the book compares with Hyperscan and OpenFst, on Linux; on Debian, install \
         libhyperscan-dev, pkg-config and libfst-tools. \
         `cargo bench -p ch06-benchmarks` runs without them"
    );
    let folder = root().join("target/criterion-book");
    if folder.exists() {
        fs::remove_dir_all(&folder)?;
    }
    run(cargo("bench -p ch06-benchmarks --features hyperscan")
        .env("CRITERION_HOME", &folder))?;

    let results = json!({ "about": about()?, "nanoseconds": medians(&folder)? });
    let path = root().join("book/ch06/results.json");
    fs::write(&path, serde_json::to_string_pretty(&results)? + "\n")?;
    println!(
        "Wrote {}. The book's tables and charts are drawn from it.",
        path.display()
    );
    Ok(())
}

/// Criterion's median time for each benchmark, by group and then by name.
fn medians(folder: &Path) -> Result<BTreeMap<String, BTreeMap<String, f64>>> {
    let mut medians: BTreeMap<_, BTreeMap<_, _>> = BTreeMap::new();
    for group in entries(folder)? {
        for benchmark in entries(&group)? {
            let read = |name: &str| -> Result<Value> {
                let path = benchmark.join("new").join(name);
                let bytes =
                    fs::read(&path).with_context(|| path.display().to_string())?;
                Ok(serde_json::from_slice(&bytes)?)
            };
            let (ids, estimates) = (read("benchmark.json")?, read("estimates.json")?);
            let id = |key: &str| ids[key].as_str().map(String::from).context("no id");
            let median =
                estimates["median"]["point_estimate"].as_f64().context("no median")?;
            let rounded = (median * 1000.0).round() / 1000.0;
            medians
                .entry(id("group_id")?)
                .or_default()
                .insert(id("function_id")?, rounded);
        }
    }
    Ok(medians)
}

fn entries(folder: &Path) -> Result<Vec<PathBuf>> {
    fs::read_dir(folder)?.map(|entry| Ok(entry?.path())).collect()
}

fn about() -> Result<BTreeMap<&'static str, String>> {
    let cpu = fs::read_to_string("/proc/cpuinfo")?;
    let field = |name: &str| {
        let line = cpu
            .lines()
            .find(|line| line.split(':').next().map(str::trim) == Some(name));
        line.and_then(|line| line.split_once(": ")).map_or("unknown", |halves| halves.1)
    };
    let virtualized =
        if field("flags").contains("hypervisor") { ", virtualized" } else { "" };
    let machine = format!(
        "{} (family {}, model {}), {} cores{virtualized}",
        field("model name"),
        field("cpu family"),
        field("model"),
        std::thread::available_parallelism()?,
    );
    let peak = output(&mut cargo(
        "run --quiet --release -p ch06-benchmarks --example peak_memory",
    ));
    let peak: u64 = peak.context("the example peak_memory failed")?.parse()?;

    let rust = output(command("rustc").arg("--version"));
    let openfst =
        output(command("dpkg-query").args(["-Wf", "${Version}", "libfst-tools"]));
    let mut about = BTreeMap::from([
        ("machine", Some(machine)),
        ("peak memory", Some(format!("{} MB", peak.div_ceil(1_000_000)))),
        ("date", output(command("date").arg("+%F"))),
        ("Rust", rust.and_then(|line| line.split(' ').nth(1).map(String::from))),
        (
            "Hyperscan",
            hyperscan_version().and_then(|v| v.split(' ').next().map(String::from)),
        ),
        ("OpenFst", openfst.and_then(|v| v.split('-').next().map(String::from))),
    ]);
    for name in ["regex", "regex-lite", "regex-automata", "criterion"] {
        let id = output(cargo("pkgid").arg(name));
        about.insert(name, id.and_then(|id| id.rsplit('@').next().map(String::from)));
    }
    Ok(about
        .into_iter()
        .map(|(key, value)| (key, value.unwrap_or("unknown".into())))
        .collect())
}
