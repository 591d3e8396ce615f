#!/usr/bin/env python3
"""Solves a request on a Windlass service, and prints the schedule. Needs Python 3.9 and nothing else.

    solve.py REQUEST.json     with WINDLASS_URL (http://localhost:8080) and, if it asks for one, WINDLASS_API_KEY
"""
import json
import os
import sys
import urllib.error
import urllib.parse
import urllib.request
import uuid
from pathlib import Path
from typing import Any, Optional

SERVICE = os.environ.get("WINDLASS_URL", "http://localhost:8080").rstrip("/") + "/"


def call(link: str, body: Optional[bytes] = None) -> Any:
    headers = {"Prefer": "wait=30", "X-API-Key": os.environ.get("WINDLASS_API_KEY", "")}
    if body is not None:
        # Sent again under the same key, a request cannot be queued twice.
        headers |= {"Content-Type": "application/json", "Idempotency-Key": str(uuid.uuid4())}
    request = urllib.request.Request(urllib.parse.urljoin(SERVICE, link), body, headers)
    try:
        with urllib.request.urlopen(request, timeout=60) as answer:
            return json.load(answer)
    except urllib.error.HTTPError as refusal:
        sys.exit(f"{refusal.code}: {refusal.read().decode()}")


job = call("api/v1/jobs", Path(sys.argv[1]).read_bytes())
while job["state"] in ("queued", "running"):
    job = call(job["links"]["self"])
result = call(job["links"]["result"])

for warning in result["warnings"]:
    print("Warning:", warning, file=sys.stderr)
if not result["solutions"]:
    sys.exit(" ".join([result["outcome"] + "."] + [reason["message"] for reason in result["reasons"]]))

solution = result["solutions"][result.get("compromiseIndex", 0)]
print(f"{result['outcome']}: cost {solution['cost']:.2f}, gap {solution['gap']:.1e}")
for index, period in enumerate(solution["periods"]):
    start = result["periodStarts"][index] if "periodStarts" in result else f"period {index + 1}"
    print(start, {unit: round(mw, 1) for unit, mw in zip(result["unitIds"], period["unitsMw"])})
