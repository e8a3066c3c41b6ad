"""The explorer's addresses, and how errors are answered."""

import io
import json
import traceback
from contextlib import AbstractContextManager
from functools import cache
from typing import Any

from flask import Flask, Response, request, send_file
from werkzeug.exceptions import HTTPException, NotFound, RequestEntityTooLarge

from optimise.errors import InputError, OptimiseError
from optimise.explorer import answers, downloads, guards, maps
from optimise.explorer.fields import FieldError
from optimise.explorer.form import form_of
from optimise.explorer.question import Question
from optimise.explorer.subject import Subject
from optimise.explorer.work import CancelledError, Desk, Work
from optimise.views.pages import templating


def make_app(subject: Subject, desk: Desk, port: int, token: str) -> Flask:
    app, solver = Flask(__name__, static_folder=None), answers.Solver()
    app.config["MAX_CONTENT_LENGTH"] = guards.MOST_BYTES
    app.before_request(lambda: guards.check(request, port, token))
    app.after_request(guards.with_headers)
    app.register_error_handler(Exception, _refusal)

    def asked(*also: str) -> Question:
        return Question(subject, _body(), also)

    def taking(kind: str) -> AbstractContextManager[Work]:
        # The server tells whether the tab that asked has closed.
        return desk.taking(kind, request.environ.get("waitress.client_disconnected"))

    @app.get("/")
    def page() -> str:
        return templating.render("explorer/page.html", study=subject.study, notice=subject.notice, token=token)

    @app.get("/explorer.js")
    def script() -> Response:
        return Response(templating.script("explorer/page/main.js"), mimetype="text/javascript")

    @app.get("/plotly.js")
    def plotly() -> Response:
        return Response(_plotly(), mimetype="text/javascript")

    @app.get("/api/study")
    def study() -> Response:
        return _json(form_of(subject))

    @app.post("/api/front")
    def front() -> Response:
        with taking("front") as work:
            return _json(solver.front(asked(), work))

    @app.post("/api/design")
    def design() -> Response:
        return _json(answers.design(asked("design")))

    @app.post("/api/map")
    def best_over_two_inputs() -> Response:
        with taking("map") as work:
            question = asked("across", "up")
            return _json(maps.best_over(question, solver.known, work))

    @app.post("/api/why")
    def why() -> Response:
        with taking("why") as work:
            return _json(solver.why(asked(), work))

    @app.post("/api/download/<kind>")
    def download(kind: str) -> Response:
        if kind not in downloads.KINDS:
            raise NotFound(f"The downloads are: {', '.join(downloads.KINDS)}.")
        name, data = downloads.KINDS[kind](asked("design", "project"), taking)
        return send_file(io.BytesIO(data), download_name=name, as_attachment=True)

    @app.get("/api/progress")
    def progress() -> Response:
        return _json(desk.progress())

    @app.post("/api/stop")
    def stop() -> Response:
        desk.stop()
        return _json({})

    return app


_plotly = cache(templating.plotly_script)


def _body() -> Any:
    try:
        return json.loads(request.get_data() or b"{}")
    except (ValueError, RecursionError):
        raise InputError("The request is not JSON, or is nested too deep. Send a JSON object.") from None


def _json(value: Any, status: int = 200) -> Response:
    return Response(json.dumps(value, allow_nan=False), status, mimetype="application/json")


def _refusal(error: Exception) -> Response:
    def faults(status: int, *messages: str) -> Response:
        fields = error.fields if isinstance(error, FieldError) else [""] * len(messages)
        return _json({"faults": [{"field": f, "message": m} for f, m in zip(fields, messages, strict=True)]}, status)

    if isinstance(error, CancelledError):
        return faults(409, "A newer request has cancelled this one.")
    if isinstance(error, InputError):
        return faults(400, *error.faults)
    if isinstance(error, OptimiseError):
        return faults(422, str(error))
    if isinstance(error, RequestEntityTooLarge):
        return faults(413, f"The request is over {guards.MOST_BYTES:,} bytes. Put large tables in the study file.")
    if isinstance(error, HTTPException):
        if request.path == "/":
            return Response(error.description, error.code, mimetype="text/plain")
        return faults(error.code or 500, error.description or error.name)
    traceback.print_exception(error)
    return faults(500, "The explorer could not answer. This is a bug: its terminal shows the cause.")
