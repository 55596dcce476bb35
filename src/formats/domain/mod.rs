//! Reads the inputs of the applications that do not start from a network: jobs, timetables, documents and photos.

pub mod corpus;
pub mod gtfs;
pub mod job_columns;
pub mod job_table;
pub mod moment;
pub mod photo;
