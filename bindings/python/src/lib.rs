//! kappaflow's public API for the Python package. Nodes and arcs cross as numbers, and exact quantities as text.

mod answers;
mod arrays;
mod running;

use answers::{Curve, Flow};
use arrays::Column;
use kappaflow::{Bounds, FileFormat, Linear, NodeId, Options, Problem, Query, Solution};
use pyo3::prelude::*;
use pyo3::types::PyByteArray;
use running::{Failure, options, run};

#[pyclass(frozen)]
struct Network(kappaflow::Network);

impl Network {
    fn between(&self, [sources, sinks]: &[Vec<String>; 2], options: Options) -> kappaflow::Result<Query<'_>> {
        let ids = |names: &[String]| {
            names.iter().map(|name| self.0.node_id(name)).collect::<kappaflow::Result<Vec<NodeId>>>()
        };
        Ok(self.0.between(ids(sources)?, ids(sinks)?).with(options))
    }
}

#[pymethods]
impl Network {
    #[staticmethod]
    fn read(py: Python, problem: &str, files: Vec<(String, Vec<u8>)>, given: &str) -> PyResult<Self> {
        let files = Vec::from_iter(files.iter().map(|(name, contents)| (name.as_str(), &contents[..])));
        run(py, options(given)?, |options| problem.parse::<Problem>()?.read(&files, &options).map(Self))
    }

    /// Each node is named by its number.
    #[staticmethod]
    fn from_arrays(
        py: Python,
        nodes: usize,
        ends: [Column; 2],
        capacity: Column,
        slope: Option<Column>,
        lower: Option<Column>,
        is_directed: bool,
    ) -> PyResult<Self> {
        let build = || {
            let mut builder = kappaflow::Network::builder();
            let ids = builder.numbered_nodes(nodes);
            for (arc, (from, to)) in ends[0].indices().zip(ends[1].indices()).enumerate() {
                let finite =
                    |column: &Option<Column>| column.as_ref().map_or(Ok(0.into()), |column| column.finite(arc));
                let bounds = match capacity.number(arc)? {
                    Some(upper) if slope.is_none() => Bounds::up_to(upper),
                    Some(upper) => Bounds::up_to(Linear::new(upper, finite(&slope)?)),
                    None => Bounds::unbounded(),
                };
                builder.arc(
                    ids[from],
                    ids[to],
                    if lower.is_some() { bounds.at_least(finite(&lower)?) } else { bounds },
                );
            }
            if !is_directed {
                builder.undirected();
            }
            Ok::<_, Failure>(Self(builder.build()?))
        };
        Ok(py.detach(build)?)
    }

    fn names(&self) -> Vec<&str> {
        self.0.nodes().collect()
    }

    fn warnings(&self) -> Vec<String> {
        self.0.warnings().to_vec()
    }

    /// The two ends of each arc.
    fn ends<'py>(&self, py: Python<'py>) -> PyResult<Bound<'py, PyByteArray>> {
        let ends = self.0.arc_ids().flat_map(|arc| <[NodeId; 2]>::from(self.0.ends(arc)));
        arrays::of_indices(py, &Vec::from_iter(ends.map(NodeId::index)))
    }

    fn to_json(&self) -> String {
        self.0.write(FileFormat::Json).text
    }

    fn flow(&self, py: Python, terminals: [Vec<String>; 2], is_maximum: bool, given: &str) -> PyResult<Flow> {
        run(py, options(given)?, |options| {
            let query = self.between(&terminals, options)?;
            Ok(Flow(if is_maximum { query.max_flow() } else { query.min_flow() }?, self.0.clone()))
        })
    }

    fn curve(&self, py: Python, terminals: [Vec<String>; 2], is_maximum: bool, given: &str) -> PyResult<Curve> {
        run(py, options(given)?, |options| {
            let query = self.between(&terminals, options)?;
            Ok(Curve(
                if is_maximum { query.parametric_max_flow() } else { query.parametric_min_flow() }?,
                self.0.clone(),
            ))
        })
    }

    /// The result as JSON, and in a sentence.
    fn solve(&self, py: Python, problem: &str, given: &str) -> PyResult<(String, String)> {
        let solution = run(py, options(given)?, |options| kappaflow::solve(&self.0, problem.parse()?, &options))?;
        Ok((py.detach(|| serde_json::to_string(&solution)).map_err(Failure::from)?, solution.summary()))
    }

    fn plot(&self, py: Python, problem: &str, given: &str) -> PyResult<String> {
        run(py, options(given)?, |options| Ok(kappaflow::plot(&self.0, problem.parse()?, &options)?.svg))
    }
}

#[pyfunction]
fn check(py: Python, files: Vec<(String, Vec<u8>)>, result: &str) -> PyResult<()> {
    let files = Vec::from_iter(files.iter().map(|(name, contents)| (name.as_str(), &contents[..])));
    run(py, Options::default(), |_| {
        let solution = Solution::read(result)?;
        kappaflow::certify(&solution.problem.read(&files, &solution.reading_options())?, &solution)
    })
}

#[pymodule]
mod _native {
    #[pymodule_export]
    use super::{Curve, Flow, Network, check};
}
