//! What can be written on the command line. The tasks and their options come from the library's tables.

use std::path::PathBuf;
use std::time::Duration;

use clap::{Arg, ArgAction, Command, value_parser};
use germkit::report::{Request, Setting, Task};

/// Where the polynomials come from, and how they are answered.
pub struct Streams {
    pub polynomial: Option<String>,
    pub file: Option<PathBuf>,
    pub json: bool,
    pub latex: bool,
    pub timeout: Option<Duration>,
}

fn command() -> Command {
    Command::new("germkit")
        .version(env!("CARGO_PKG_VERSION"))
        .about("Finds and classifies singularities exactly")
        .after_help("Exit status: 0, or 1 if any input failed, or 2 for a wrong call.")
        .subcommand_required(true)
        .arg_required_else_help(true)
}

fn option(name: &'static str, placeholder: Option<&'static str>, help: &'static str) -> Arg {
    let option = Arg::new(name).long(name).help(help);
    match placeholder {
        Some(placeholder) => option.value_name(placeholder).allow_hyphen_values(true),
        None => option.action(ArgAction::SetTrue),
    }
}

fn task_option(task: Task, setting: &'static Setting) -> Arg {
    let option = option(setting.name, setting.placeholder, setting.help)
        .conflicts_with_all(setting.excludes)
        .hide(!setting.is_listed);
    let checked = move |text: &str| Request::new(task).set(setting.name, Some(text)).map(|()| text.to_owned());
    match (setting.placeholder, setting.implied) {
        (None, _) => option,
        (_, Some(implied)) => {
            option.value_parser(checked).num_args(0..=1).require_equals(true).default_missing_value(implied)
        }
        _ if setting.name == "root" => option.requires("field"),
        _ => option.value_parser(checked),
    }
}

fn subcommand((task, name, summary): (Task, &'static str, &'static str)) -> Command {
    let polynomial = Arg::new("POLY").allow_hyphen_values(true);
    let timeout = option("timeout", Some("SECONDS"), "Give up on a polynomial after this time").value_parser(seconds);
    let command =
        Command::new(name).about(summary).args(task.settings().map(|setting| task_option(task, setting))).arg(timeout);
    if task.is_picture() {
        let tikz = (task == Task::Graph).then(|| option("latex", None, "Write TikZ in place of SVG"));
        return command.args(tikz).arg(polynomial.required(true).help("The polynomial or equation"));
    }
    let file = option("file", Some("PATH"), "Read one polynomial a line from this file");
    command.args([
        polynomial.help("The polynomial or equation; without it, one a line is read from standard input or --file"),
        file.value_parser(value_parser!(PathBuf)).conflicts_with("POLY"),
        option("json", None, "Write one JSON object a line"),
        option("latex", None, "Write each answer as a LaTeX formula, for display mode").conflicts_with("json"),
    ])
}

fn seconds(text: &str) -> Result<Duration, &'static str> {
    let duration = text.parse().ok().and_then(|seconds| Duration::try_from_secs_f64(seconds).ok());
    duration.filter(|duration| !duration.is_zero()).ok_or("expected a positive number of seconds")
}

/// A polynomial may start with `-`, so clap would take an unknown flag for one, and blame what follows it.
fn check_flags(task: Task) -> Result<(), germkit::Error> {
    let words = std::env::args_os().skip(2).take_while(|word| word != "--");
    for word in words {
        let Some(flag) = word.to_str().and_then(|word| word.strip_prefix("--")?.split('=').next()) else { continue };
        let is_own = task.settings().any(|setting| setting.name == flag);
        let is_general =
            matches!(flag, "timeout" | "help") || !task.is_picture() && matches!(flag, "file" | "json" | "latex");
        if !(is_own || is_general || task == Task::Graph && flag == "latex") {
            return Err(task.lacking(flag));
        }
    }
    Ok(())
}

/// What is asked, still over Q, and where the polynomials come from. Exits on a wrong call.
pub fn read() -> Result<(Request, Streams), germkit::Error> {
    // Describing all subcommands costs as much as a small answer.
    let named = std::env::args_os().nth(1).and_then(|word| Task::named(word.to_str()?).ok());
    if let Some(task) = named {
        check_flags(task)?;
    }
    let tasks = Task::all().filter(|task| named.is_none_or(|named| named == task.0));
    let all = command().subcommands(tasks.map(subcommand)).get_matches();
    let (name, given) = all.subcommand().expect("a subcommand is required");
    let has = |flag: &str| matches!(given.try_get_one(flag), Ok(Some(true)));
    let mut request = Request::new(Task::named(name)?);
    for Setting { name, .. } in request.task.settings() {
        let value = given.try_get_one::<String>(name).ok().flatten();
        if value.is_some() || has(name) {
            request.set(name, value.map(String::as_str))?;
        }
    }
    let polynomial = given.get_one::<String>("POLY").cloned();
    let (file, timeout) = (given.try_get_one("file").ok().flatten().cloned(), given.get_one("timeout").copied());
    Ok((request, Streams { polynomial, file, json: has("json"), latex: has("latex"), timeout }))
}
