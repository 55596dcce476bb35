//! The macro that turns the table of problems into enums, and into the `match`es that only pass a call on to a variant.
//! Adding a problem needs no change here.
//!
//! `$( … )*` repeats for each row, a `$( … )?` inside it selects the applications, and a further `$( … )?` selects those
//! that have an optional entry.

macro_rules! problems {
    ($(
        $(#[$about:meta])*
        $variant:ident: $name:literal, $title:literal, $family:ident, $sense:ident, $folder:ident::$definition:ident $({
            $(input: $input:ident,)?
            $(stored: $stored_key:literal $stored:ident,)?
            $(options: $options:ident,)?
            $(flags: { $(#[$flags_about:meta])* $flags_field:ident: $flags:ident },)?
            answer: $answer:ident,
            $(key: { $(#[$key_about:meta])* $key_field:ident: $key:ident },)?
            view: $view_kind:literal $view:ident,
            $(moment: $moment_kind:literal $moment:ident,)?
        })?;
    )*) => {
        /// What to compute.
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
        #[serde(into = "&'static str", try_from = "String")]
        #[non_exhaustive]
        pub enum Problem { $($(#[$about])* $variant),* }

        spelled!(Problem, "problem": $($variant $name),*);

        impl Problem {
            fn row(self) -> (&'static str, Family, Sense) {
                match self { $(Self::$variant => ($title, Family::$family, Sense::$sense)),* }
            }

            pub(crate) fn definition(self) -> &'static dyn Definition {
                match self { $(Self::$variant => &super::$folder::$definition),* }
            }

            #[cfg(feature = "web")]
            pub(crate) fn panel(self) -> &'static dyn Panel {
                match self { $(Self::$variant => &super::$folder::$definition),* }
            }

            /// The reader of the problem's data, or `None` if it reads a network.
            pub(crate) fn data_reader(self) -> Option<DataReader> {
                match self {
                    $($($(Self::$variant => Some(DataReader::of::<super::$folder::$input>()),)?)?)*
                    _ => None,
                }
            }
        }

        /// What was read from the user's files: a network, or an application's data with the network built from it.
        /// Cloning an input copies neither.
        #[derive(Clone, Debug)]
        pub enum Input {
            Network(Shared<Network>),
            $($($($variant(Built<super::$folder::$input>),)?)?)*
        }

        impl Input {
            pub fn network(&self) -> &Network {
                match self {
                    Self::Network(network) => network,
                    $($($(Self::$variant(Built::<super::$folder::$input> { network, .. }) => network,)?)?)*
                }
            }

            /// The network for changing. It is copied first if another input shares it.
            pub fn network_mut(&mut self) -> &mut Network {
                Shared::make_mut(match self {
                    Self::Network(network) => network,
                    $($($(Self::$variant(Built::<super::$folder::$input> { network, .. }) => network,)?)?)*
                })
            }

            /// The application whose data this is, or `None` for a plain network.
            pub fn application(&self) -> Option<Problem> {
                match self {
                    Self::Network(_) => None,
                    $($($(Self::$variant(Built::<super::$folder::$input> { .. }) => Some(Problem::$variant),)?)?)*
                }
            }
        }

        /// An [`Input`] as a trace file carries it, so that the trace opens with no other file.
        #[derive(Serialize, Deserialize)]
        pub enum StoredInput {
            /// A network file in JSON.
            #[serde(rename = "network")]
            Network(Box<RawValue>),
            $($($(#[serde(rename = $stored_key)] $variant(super::$folder::$stored),)?)?)*
        }

        impl StoredInput {
            /// An application that stores no data of its own has its network stored.
            pub fn of(input: &Input) -> Result<Self> {
                match input {
                    $($($(Input::$variant(built) => Ok(Self::$variant(super::$folder::$stored::of(&built.data))),)?)?)*
                    other => Self::of_network(other.network()),
                }
            }

            /// Reads the input again, with `options`.
            #[cfg(feature = "web")]
            pub fn restore(&self, options: &Options) -> Result<Input> {
                let mut input = match self {
                    Self::Network(file) => crate::formats::read_stored_json(file.get())?.into(),
                    $($($(Self::$variant(data) => super::$folder::$stored::restore(data, options)?,)?)?)*
                };
                input.network_mut().read_with = options.for_reading();
                Ok(input)
            }
        }

        /// The options that only one application reads, under the name of its folder.
        #[derive(Clone, Debug, Default)]
        pub struct ApplicationOptions { $($($(pub $folder: super::$folder::$options,)?)?)* }

        impl ApplicationOptions {
            pub fn of(options: &Options) -> Self {
                Self { $($($($folder: super::$folder::$options::of(options),)?)?)* }
            }
        }

        /// An application's answer, in its user's terms. [`Application`] describes the methods.
        #[derive(Clone, Debug)]
        pub enum ApplicationAnswer { $($($variant(super::$folder::$answer),)?)* }

        impl ApplicationAnswer {
            /// Returns `None` if the problem is no application.
            pub fn read_back(
                problem: Problem,
                input: &Input,
                flow: &ParametricFlow,
                curve: &mut ValueFunction,
                options: &GroupedOptions,
            ) -> Result<Option<Self>> {
                Ok(match problem {
                    $($(Problem::$variant => {
                        Some(Self::$variant(super::$folder::$answer::read_back(input, flow, curve, options)?))
                    })?)*
                    _ => None,
                })
            }

            pub fn common(&self) -> &dyn Application {
                match self { $($(Self::$variant(answer) => answer as &super::$folder::$answer,)?)* }
            }

            pub fn write(self, solution: &mut Solution) {
                match self { $($(Self::$variant(answer) => super::$folder::$answer::write(answer, solution),)?)* }
            }

            pub fn of_solution(solution: &Solution) -> Option<Self> {
                match solution.problem {
                    $($(Problem::$variant => super::$folder::$answer::of_solution(solution).map(Self::$variant),)?)*
                    _ => None,
                }
            }

            pub fn restate_options(solution: &Solution, options: &mut Options) {
                match solution.problem {
                    $($(Problem::$variant => super::$folder::$answer::restate_options(solution, options),)?)*
                    _ => {}
                }
            }

            pub fn check(input: &Input, witness: &Witness, solution: &Solution) -> Checked {
                match solution.problem {
                    $($(Problem::$variant => super::$folder::$answer::check(input, witness, solution),)?)*
                    _ => Ok(()),
                }
            }
        }

        /// The data that an application's view in the page shows all through a run.
        #[cfg(feature = "web")]
        #[derive(Serialize, tsify::Tsify)]
        #[serde(tag = "kind")]
        pub enum ApplicationView { $($(#[serde(rename = $view_kind)] $variant(super::$folder::panel::$view),)?)* }

        /// The data that an application's view in the page shows at one moment of a run.
        #[cfg(feature = "web")]
        #[derive(Serialize, tsify::Tsify)]
        #[serde(tag = "kind")]
        pub enum AnswerAt {
            $($($(#[serde(rename = $moment_kind)] $variant(super::$folder::panel::$moment),)?)?)*
        }

        /// Calls the macro `declare` with two lists of fields in braces: the given one, and the applications' `key`s.
        macro_rules! with_application_keys {
            ($declare:ident $fields:tt) => {
                $declare! { $fields { $($($($(#[$key_about])* $key_field: Option<crate::problems::$folder::$key>,)?)?)* } }
            };
        }
        pub(crate) use with_application_keys;

        /// Calls the macro `declare` with two lists of fields in braces: the given one, and the applications' `flags`.
        macro_rules! with_application_flags {
            ($declare:ident $fields:tt) => {
                $declare! { $fields { $($($($(#[$flags_about])* $flags_field: crate::problems::$folder::$flags,)?)?)* } }
            };
        }
        pub(crate) use with_application_flags;
    };
}

pub(super) use problems;
