//! The examples that are too large to write by hand.

mod still_life;
mod town;

use anyhow::Result;

use crate::shell::root;

pub fn write() -> Result<()> {
    let folder = root().join("examples/generated");
    std::fs::create_dir_all(&folder)?;
    std::fs::write(folder.join("town.json"), town::json())?;
    Ok(std::fs::write(folder.join("still-life.jpg"), still_life::jpeg()?)?)
}
