//! Copies out the stop words of the languages that can be stemmed. Linking the crate would add those of two dozen
//! others to the page's download.

use std::error::Error;
use std::path::PathBuf;

fn main() -> Result<(), Box<dyn Error>> {
    let folder = PathBuf::from(std::env::var_os("OUT_DIR").ok_or("OUT_DIR is not set")?);
    for language in ["en", "de", "fr", "es", "it", "pt", "nl", "ro"] {
        let words = stop_words::lookup(language).ok_or("a list of stop words is missing")?;
        std::fs::write(folder.join(language), words.join("\n"))?;
    }
    println!("cargo::rerun-if-changed=build.rs");
    Ok(())
}
