//! Arrays cross as their bytes, which the stable ABI allows on every version of Python.

use kappaflow::Rational;
use pyo3::prelude::*;
use pyo3::pybacked::PyBackedBytes;
use pyo3::types::PyByteArray;

use crate::running::Failure;

/// NumPy's name for the type, which is int64, float64 or float32, and the bytes.
#[derive(FromPyObject)]
pub struct Column(String, PyBackedBytes);

impl Column {
    fn item<const N: usize>(&self, place: usize) -> [u8; N] {
        self.1.as_chunks().0[place]
    }

    pub fn indices(&self) -> impl Iterator<Item = usize> {
        self.1.as_chunks().0.iter().map(|&bytes| i64::from_ne_bytes(bytes) as usize)
    }

    /// `None` is infinity. A float is the decimal that it prints as.
    pub fn number(&self, place: usize) -> Result<Option<Rational>, Failure> {
        let float = match self.0.as_str() {
            "int64" => return Ok(Some(i64::from_ne_bytes(self.item(place)).into())),
            "float32" => f32::from_ne_bytes(self.item(place)).to_string().parse().unwrap_or(f64::NAN),
            _ => f64::from_ne_bytes(self.item(place)),
        };
        match float {
            f64::INFINITY => Ok(None),
            whole if whole.fract() == 0.0 && whole.abs() < 1e15 => Ok(Some((whole as i64).into())),
            _ => Rational::from_f64(float)
                .map(Some)
                .ok_or_else(|| Failure::input(format!("arc {place} has {float} for a number"))),
        }
    }

    pub fn finite(&self, place: usize) -> Result<Rational, Failure> {
        self.number(place)?.ok_or_else(|| {
            Failure::input(format!("only a capacity may be infinite, and arc {place} has another number that is"))
        })
    }
}

pub fn of<'py, T: Copy>(
    py: Python<'py>,
    items: &[T],
    bytes: impl Fn(T) -> [u8; 8],
) -> PyResult<Bound<'py, PyByteArray>> {
    PyByteArray::new_with(py, 8 * items.len(), |room| {
        room.as_chunks_mut().0.iter_mut().zip(items).for_each(|(slot, &item)| *slot = bytes(item));
        Ok(())
    })
}

pub fn of_indices<'py>(py: Python<'py>, indices: &[usize]) -> PyResult<Bound<'py, PyByteArray>> {
    of(py, indices, |index| (index as i64).to_ne_bytes())
}
