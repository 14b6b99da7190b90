//! rust-analyzer gives every form its type, and completes inside a call that is being typed.

use std::fs;
use std::io::{BufRead, BufReader, Read, Write};
use std::process::{Child, ChildStdout, Command, Stdio};

use pow_tests::Scratch;
use serde_json::{Value, json};

use crate::call::Call;
use crate::fractions::Fractional;
use crate::program::{self, Outcome};

/// rust-analyzer, with a crate open.
struct Editor {
    server: Child,
    replies: BufReader<ChildStdout>,
    file: String,
}

impl Editor {
    fn open(user: &Scratch) -> Self {
        let mut command = Command::new("rust-analyzer");
        command.current_dir(&user.folder).env("CARGO_TARGET_DIR", user.target(""));
        let mut server = command.stdin(Stdio::piped()).stdout(Stdio::piped()).spawn().unwrap();
        let replies = BufReader::new(server.stdout.take().unwrap());
        let folder = format!("file://{}", user.folder.display());
        let mut this = Self { server, replies, file: format!("{folder}/src/main.rs") };
        let parameters = json!({
            "rootUri": folder,
            "capabilities": { "experimental": { "serverStatusNotification": true } },
            "initializationOptions": { "checkOnSave": false, "cachePriming": { "enable": false } },
        });
        this.request("initialize", parameters);
        this.send(json!({ "jsonrpc": "2.0", "method": "initialized", "params": {} }));
        while this.receive()["params"]["quiescent"] != true {}
        this
    }

    fn send(&mut self, message: Value) {
        let (text, input) = (message.to_string(), self.server.stdin.as_mut().unwrap());
        write!(input, "Content-Length: {}\r\n\r\n{text}", text.len()).unwrap();
    }

    fn receive(&mut self) -> Value {
        let mut header = String::new();
        while !header.ends_with("\r\n\r\n") {
            assert!(self.replies.read_line(&mut header).unwrap() > 0, "rust-analyzer has stopped");
        }
        let mut text = vec![0; header.split_whitespace().nth(1).unwrap().parse().unwrap()];
        self.replies.read_exact(&mut text).unwrap();
        serde_json::from_slice(&text).unwrap()
    }

    fn request(&mut self, method: &str, parameters: Value) -> Value {
        /// The server was still loading, and asks for the request again.
        const CONTENT_MODIFIED: i32 = -32801;
        self.send(json!({ "jsonrpc": "2.0", "id": 1, "method": method, "params": parameters }));
        let is_reply = |message: &Value| message["method"].is_null();
        let reply = std::iter::repeat_with(|| self.receive()).find(is_reply).unwrap();
        if reply["error"]["code"] == CONTENT_MODIFIED {
            return self.request(method, parameters);
        }
        reply["result"].clone()
    }

    fn at(&mut self, method: &str, line: usize, character: usize) -> Value {
        let position = json!({ "line": line, "character": character });
        self.request(method, json!({ "textDocument": { "uri": self.file }, "position": position }))
    }
}

impl Drop for Editor {
    fn drop(&mut self) {
        self.server.kill().and_then(|()| self.server.wait()).unwrap();
    }
}

/// The names in a type, without their paths. rustc and rust-analyzer print those differently.
fn names(type_name: &str) -> Vec<&str> {
    let words = type_name.split(|c: char| !c.is_alphanumeric() && !"_:".contains(c));
    words.filter_map(|path| path.rsplit("::").next()).filter(|name| !name.is_empty()).collect()
}

#[test]
#[ignore = "needs rust-analyzer"]
fn every_form_has_the_type_that_rustc_gives_it() {
    let rng = &mut crate::rng();
    let calls = std::iter::repeat_with(|| Call::draw_allowed(rng));
    // The searches run unoptimised in the editor, and their results have no other types.
    let is_quick = |call: &Call| !call.exponents.any(|n| n.abs() >= 1 << 19);
    let calls = Vec::from_iter(calls.filter(is_quick).take(400));
    let bind = |call: &str| format!("{{ let r = {call}; r }}");
    let mut bodies =
        Vec::from_iter(calls.iter().map(|call| call.source_around(&bind(&call.invocation()))));
    bodies.extend((0..100).map(|_| Fractional::draw(rng).source(bind)));
    let outcomes = program::run(program::user("editor"), &bodies);
    let source = fs::read_to_string(program::user("editor").folder.join("src/main.rs")).unwrap();

    assert!(
        outcomes.iter().filter(|it| matches!(it, Outcome::Gave { .. })).count() > calls.len() / 2
    );

    let mut editor = Editor::open(&program::user("editor"));
    let mut faults = Vec::new();
    for (i, line) in source.lines().enumerate().skip(1).take(bodies.len()) {
        let Outcome::Gave { type_name, .. } = &outcomes[i - 1] else { continue };
        let mut expected = type_name.clone();
        if line.contains("fn f<") {
            ["Full", "f32", "f64"]
                .into_iter()
                .for_each(|name| expected = expected.replace(name, "T"));
        }
        let hover = editor.at("textDocument/hover", i, line.find("let r =").unwrap() + 4);
        let shown = hover["contents"]["value"].as_str().unwrap_or_default();
        let shown = shown.lines().find_map(|line| line.strip_prefix("let r: ")).unwrap_or_default();
        if names(shown) != names(&expected) {
            faults.push(format!("{line}\n    is {shown}, and should be {expected}"));
        }
    }
    assert!(faults.is_empty(), "{}\n{} types are wrong", faults.join("\n"), faults.len());
}

#[test]
#[ignore = "needs rust-analyzer"]
fn an_unfinished_call_is_completed() {
    let cases = [
        ("pow!(v.|, 3)", "speed"),
        ("pow!(v.sp|, 3)", "speed"),
        ("pow!(v.sp|)", "speed"),
        ("pow!(&v.|)", "speed"),
        ("pow!(|)", "v"),
        ("pow!(2.0, |)", "DEGREE"),
        ("pow!(2.0, [1, DE|])", "DEGREE"),
        ("checked_pow!(2, |)", "DEGREE"),
        ("powf!(v.|, 1.5)", "speed"),
        ("powf!(2.0, |)", "DEGREE"),
        ("pow!(2.0, 0, one = v.|)", "speed"),
    ];
    let line = |(i, (call, _))| format!("fn f{i}(v: V) {{ {call}; }}");
    let lines = Vec::from_iter(cases.into_iter().enumerate().map(line));
    let items = "use pow_runtime::*; struct V { speed: f64 } const DEGREE: u8 = 3; fn main() {}";
    let source = format!("{}\n{items}", lines.join("\n").replace('|', ""));
    let mut editor = Editor::open(&program::user("completion").file("src/main.rs", &source));
    for (i, (call, expected)) in cases.into_iter().enumerate() {
        let list = editor.at("textDocument/completion", i, lines[i].find('|').unwrap());
        let mut items = list["items"].as_array().into_iter().flatten();
        assert!(items.any(|item| item["label"] == expected), "{call} does not offer {expected}");
    }
}
