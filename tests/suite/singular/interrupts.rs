//! Ctrl-C, and the child process of the kernel route.

use std::io::{BufRead, BufReader, Write};
use std::process::{Child, Command, Stdio};
use std::sync::mpsc::{Receiver, channel};
use std::thread::sleep;
use std::time::{Duration, Instant};

use crate::refusals::ENDLESS;
use crate::support::{rounds, singular, singular_command};

/// Only a failing test waits this long.
const PATIENCE: Duration = Duration::from_secs(60);

/// A germ with two parameters, whose standard basis takes far longer than any test.
const FOR_THE_KERNEL: &str = "ring R = (0,s,t), (x,y,z,w), ds;
    poly f = (x+y2+zw+z3)^11+(y+z2+xw+w3)^12+(z+w2+xy+x3)^13+s*(w+x2+yz+y3)^14+t*(x+2y+3z+5w)^12;";

const STATE: &str = "string(degBound, multBound, option(get), nameof(basering), basering, size(names()));";

pub struct Session {
    process: Child,
    lines: Receiver<String>,
}

impl Session {
    /// `reply` is what the user would type when Singular asks how to treat a Ctrl-C.
    pub fn start(reply: char, setup: &str) -> Self {
        let mut command = singular_command();
        command.arg(format!("--cntrlc={reply}")).stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::null());
        let mut process = command.spawn().unwrap();
        let (output, (sender, lines)) = (BufReader::new(process.stdout.take().unwrap()), channel());
        std::thread::spawn(move || output.lines().map_while(Result::ok).try_for_each(|line| sender.send(line)));
        let mut session = Self { process, lines };
        assert_eq!(session.ask(&format!("LIB \"germkit.lib\"; {setup}")), "");
        session
    }

    pub fn id(&self) -> u32 {
        self.process.id()
    }

    fn send(&mut self, line: &str) {
        writeln!(self.process.stdin.as_mut().unwrap(), "{line}").unwrap();
    }

    /// All output up to the end of this line's.
    pub fn ask(&mut self, line: &str) -> String {
        self.send(&format!("{line}\n\"done\";"));
        let lines = std::iter::repeat_with(|| self.lines.recv_timeout(PATIENCE).expect("Singular does not answer"));
        lines.take_while(|line| line != "done").collect::<Vec<_>>().join("\n")
    }

    pub fn begin(&mut self, work: &str) {
        self.send(&format!("\"begun\"; {work}"));
        assert_eq!(self.lines.recv_timeout(PATIENCE).unwrap(), "begun");
    }

    /// Waits until Singular has a child process.
    fn child(&self) -> u32 {
        let (start, parent) = (Instant::now(), self.id().to_string());
        while start.elapsed() < PATIENCE {
            let listing = Command::new("ps").args(["-A", "-o", "ppid=", "-o", "pid="]).output().unwrap().stdout;
            let listing = String::from_utf8(listing).unwrap();
            let mut rows = listing.lines().filter_map(|row| row.trim().split_once(' '));
            if let Some((_, child)) = rows.find(|row| row.0 == parent) {
                return child.trim().parse().unwrap();
            }
            sleep(Duration::from_millis(20));
        }
        panic!("no child process");
    }
}

impl Drop for Session {
    fn drop(&mut self) {
        _ = self.process.kill();
        _ = self.process.wait();
    }
}

/// Whether the process exists.
pub fn signal(name: &str, process: u32) -> bool {
    Command::new("sh").args(["-c", &format!("kill -{name} {process} 2>/dev/null")]).status().unwrap().success()
}

#[test]
fn ctrl_c_returns_to_a_working_prompt() {
    let mut session = Session::start('a', &format!("ring R = 0, (x,y), (ds, L(200000)); poly f = {ENDLESS};"));
    session.begin("realclassify(f);");
    sleep(Duration::from_secs(1));
    assert!(signal("INT", session.id()));
    let output = session.ask("milnornumber(x2+y8);");
    assert!(output.contains("cancelled") && output.ends_with("\n7"), "{output}");
}

#[test]
fn one_ctrl_c_always_ends_a_loop_of_short_calls() {
    // With `q`, a Ctrl-C that Singular itself receives ends it; one that germkit receives ends the loop.
    for round in rounds(40) {
        let mut session = Session::start('q', "ring R = 0, (x,y), ds; poly f = x4+3x3y-xy3+2y4; list r;");
        session.begin("while (1) { r = realclassify(f); }\nquit;");
        sleep(Duration::from_micros(5000 + 137 * u64::from(round)));
        assert!(signal("INT", session.id()));
        let end = std::iter::repeat_with(|| session.lines.recv_timeout(PATIENCE)).find_map(Result::err);
        assert_eq!(end, Some(std::sync::mpsc::RecvTimeoutError::Disconnected), "round {round}");
    }
}

#[test]
fn stopping_the_kernel_route_leaves_the_callers_state_and_no_process() {
    let setup = format!("{FOR_THE_KERNEL} degBound = 7; multBound = 9; option(redSB);");
    for call in ["milnornumber(f);", "tjurinanumber(f);", "determinacy(f);", "realmorsesplit(f);"] {
        let mut session = Session::start('r', &setup);
        let before = session.ask(STATE);
        session.begin(call);
        let child = session.child();
        assert!(signal("INT", session.id()));
        assert!(session.ask("").contains("cancelled"));
        assert_eq!(session.ask(STATE), before);
        assert!(!signal("0", child));
    }
}

#[test]
fn a_crash_in_the_kernel_is_an_error() {
    let mut session = Session::start('a', FOR_THE_KERNEL);
    session.begin("milnornumber(f);");
    assert!(signal("KILL", session.child()));
    let output = session.ask("milnornumber(s*x3+t*y3+z3+w3);");
    assert!(output.contains("ended without an answer") && output.ends_with("\n16"), "{output}");
}

#[test]
fn the_kernel_route_works_in_and_beside_singulars_own_children() {
    let script = "LIB \"realclassify.lib\"; ring R = 7, (x,y), ds; link other = \"ssi:fork\"; open(other);
        milnornumber(x3+y4); write(other, quote(milnornumber(x3+y5))); read(other); close(other);";
    assert_eq!(singular(script), "6\n8\n");
}
