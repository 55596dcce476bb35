//! What is handed out: the npm package, the wheel, an archive of the site, and the site as one file.

mod package;
pub mod wheel;

use std::fs::{self, File};
use std::io::Write;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result};
use walkdir::WalkDir;
use zip::write::{SimpleFileOptions, ZipWriter};

use crate::shell::{root, run, targets};
use crate::site::vite;
use crate::wasm::Finish;

pub const PACKAGE: &str = "kappaflow.tgz";
pub const ARCHIVE: &str = "kappaflow-site.zip";
pub const SINGLE_FILE: &str = "kappaflow.html";

/// Writes everything that is handed out, and returns its folder. The site must have been built.
pub fn write() -> Result<PathBuf> {
    let (folder, site) = (emptied(targets().join("dist"))?, root().join("www/dist"));
    package::write(&site, &folder.join(PACKAGE))?;
    archive(&site, &folder.join(ARCHIVE))?;
    fs::copy(single_file(Finish::Web)?, folder.join(SINGLE_FILE))?;
    wheel::write(&folder, "release", Finish::Web)?;
    eprintln!("{PACKAGE}, {ARCHIVE}, {SINGLE_FILE} and the wheel are in {}", folder.display());
    Ok(folder)
}

fn single_file(finish: Finish) -> Result<PathBuf> {
    let folder = emptied(targets().join("single"))?;
    run(vite("build", finish).args(["--config", "vite.single.config.ts", "--outDir"]).arg(&folder))?;
    Ok(folder.join("index.html"))
}

pub fn emptied(folder: PathBuf) -> Result<PathBuf> {
    if folder.exists() {
        fs::remove_dir_all(&folder)?;
    }
    fs::create_dir_all(&folder)?;
    Ok(folder)
}

/// Returns each file under a folder, with its path from that folder written as in a URL.
fn files_in(folder: &Path) -> Result<Vec<(String, Vec<u8>)>> {
    let mut files = Vec::new();
    for entry in WalkDir::new(folder).sort_by_file_name() {
        let path = entry?.into_path();
        if path.is_file() {
            let name = path.strip_prefix(folder)?.to_str().context("a file's name is not Unicode")?;
            files.push((name.replace('\\', "/"), fs::read(&path)?));
        }
    }
    Ok(files)
}

fn archive(site: &Path, to: &Path) -> Result<()> {
    let mut archive = ZipWriter::new(File::create(to)?);
    for (name, contents) in files_in(site)? {
        archive.start_file(format!("kappaflow/{name}"), SimpleFileOptions::default())?;
        archive.write_all(&contents)?;
    }
    Ok(archive.finish().map(drop)?)
}
