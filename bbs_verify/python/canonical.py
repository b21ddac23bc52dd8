"""Code as a text to be hashed, so that a stored hash holds on every version of Python."""

import ast

_LEFT_OUT = ("annotation", "returns", "type_comment", "ctx", "kind")


def canonical(node: object) -> str:
    """A syntax tree as text. Unlike `ast.dump`, it is the same on every version of Python.

    >>> canonical(ast.parse("def f(u: int): 'Doc.'; return (u)")) == canonical(
    ...     ast.parse("def f(u):\\n    return u  # A comment.")
    ... )
    True
    """
    match node:
        case list():
            return f"[{','.join(canonical(item) for item in node if not is_docstring(item))}]"
        case ast.Constant():
            return ascii(node.value)
        case ast.JoinedStr():
            return f"f{_f_string(node)!a}"
        case ast.AST():
            fields = ",".join(f"{name}={canonical(x)}" for name, x in fields_of(node))
            return f"{type(node).__name__}({fields})"
    return ascii(node)


def fields_of(node: ast.AST) -> list[tuple[str, object]]:
    """Without the empty ones, since new versions of Python add some."""
    fields = sorted(ast.iter_fields(node))
    return [(name, x) for name, x in fields if name not in _LEFT_OUT and x not in (None, [])]


def _f_string(node: ast.AST | None) -> str:
    """In one piece, since the versions of Python cut it up differently."""
    match node:
        case ast.JoinedStr():
            return "".join(map(_f_string, node.values))
        case ast.FormattedValue():
            return f"{{{canonical(node.value)}!{node.conversion}:{_f_string(node.format_spec)}}}"
        case ast.Constant():
            return str(node.value).replace("{", "{{")
    return ""


def is_docstring(node: object) -> bool:
    return isinstance(node, ast.Expr) and isinstance(node.value, ast.Constant)
