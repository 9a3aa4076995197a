"""Round trips to the real server, as an editor makes them."""

import json
import subprocess
from collections.abc import Callable
from pathlib import Path
from typing import Any

Message = dict[str, Any]


class Editor:
    """One open query file on `sample`, or on a schema. A `‸` in its text is the cursor."""

    def __init__(self, binary: Path, sample: Path, directive: str = "sample") -> None:
        self.server = subprocess.Popen([binary, "lsp"], stdin=subprocess.PIPE, stdout=subprocess.PIPE)
        self.header = f"// @{directive} {sample}\n"
        self.uri = sample.with_suffix(".simfil").as_uri()
        self.version = self.last_id = 0
        # The limit is long, so that a runaway query is still running whenever it is meant to be.
        self.request("initialize", {"capabilities": {}, "initializationOptions": {"evaluation.timeoutSeconds": 600}})
        document = {"uri": self.uri, "languageId": "simfil", "version": 0, "text": self.header}
        self.send({"method": "textDocument/didOpen", "params": {"textDocument": document}})
        while "loading" in self.hover(self.type("‸_")):
            pass

    def __enter__(self) -> "Editor":
        return self

    def __exit__(self, *_: object) -> None:
        self.server.kill()
        self.server.wait()

    def send(self, message: Message) -> None:
        body = json.dumps({"jsonrpc": "2.0", **message}).encode()
        self.server.stdin.write(b"Content-Length: %d\r\n\r\n%s" % (len(body), body))
        self.server.stdin.flush()

    def wait_for(self, wanted: Callable[[Message], bool]) -> Message:
        while True:
            length = int(self.server.stdout.readline().split(b":")[1])
            self.server.stdout.readline()
            message = json.loads(self.server.stdout.read(length))
            if wanted(message):
                return message

    def request(self, method: str, params: Message) -> Any:
        self.last_id += 1
        self.send({"id": self.last_id, "method": method, "params": params})
        return self.wait_for(lambda message: message.get("id") == self.last_id)["result"]

    def type(self, marked: str) -> Message:
        """Replaces the text. Returns the parameters of a request at the cursor."""
        text = self.header + marked
        self.version += 1
        change = {"textDocument": {"uri": self.uri, "version": self.version},
                  "contentChanges": [{"text": text.replace("‸", "")}]}
        self.send({"method": "textDocument/didChange", "params": change})
        lines = text.split("‸")[0].split("\n")
        return {"textDocument": {"uri": self.uri}, "position": {"line": len(lines) - 1, "character": len(lines[-1])}}

    def retype_line(self, number: int, text: str) -> None:
        """Sends only the change, as editors do. `number` counts from zero, below the header."""
        line = number + self.header.count("\n")
        whole_line = {"start": {"line": line, "character": 0}, "end": {"line": line + 1, "character": 0}}
        self.version += 1
        change = {"textDocument": {"uri": self.uri, "version": self.version},
                  "contentChanges": [{"range": whole_line, "text": f"{text}\n"}]}
        self.send({"method": "textDocument/didChange", "params": change})

    def hover(self, position: Message) -> str:
        return self.request("textDocument/hover", position)["contents"]["value"]

    def diagnostic_codes(self) -> list[str]:
        published = self.wait_for(lambda message: message.get("params", {}).get("version") == self.version)
        return [diagnostic["code"] for diagnostic in published["params"]["diagnostics"]]


class PackEditor(Editor):
    """One open file of a Bedrock pack."""

    def __init__(self, binary: Path, file: Path) -> None:
        self.server = subprocess.Popen([binary, "lsp"], stdin=subprocess.PIPE, stdout=subprocess.PIPE)
        self.header, self.uri = "", file.as_uri()
        self.version = self.last_id = 0
        self.request("initialize", {"capabilities": {}})
        document = {"uri": self.uri, "languageId": "json", "version": 0, "text": file.read_text()}
        self.send({"method": "textDocument/didOpen", "params": {"textDocument": document}})
        self.diagnostic_codes()
