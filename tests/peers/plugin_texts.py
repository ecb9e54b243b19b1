"""Prints each fault of the QGIS plugin's ja.po, and nothing if it has none: plugin_texts.py PLUGIN_FOLDER"""
import ast
import re
import runpy
import sys
from pathlib import Path

plugin = Path(sys.argv[1])
japanese = runpy.run_path(str(plugin / "texts.py"))["japanese"]()
used = set()
for path in plugin.glob("*.py"):
    for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
        if isinstance(node, ast.Call) and getattr(node.func, "id", "") == "tr":
            if isinstance(node.args[0], ast.Constant):
                used.add(node.args[0].value)
            else:
                print(f"{path.name}:{node.lineno}: tr is given no plain literal")

for english in sorted(used - japanese.keys()):
    print(f"missing: {english}")
for english in sorted(japanese.keys() - used):
    print(f"stale: {english}")
for english, translation in japanese.items():
    if sorted(re.findall(r"\{\w*\}", english)) != sorted(re.findall(r"\{\w*\}", translation)):
        print(f"other placeholders: {english}")
