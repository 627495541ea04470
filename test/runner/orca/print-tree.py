"""Prints, as JSON, the accessibility tree of the page on screen, as the browser hands it to screen readers."""
import json

import pyatspi


def describe(node):
    return {
        'role': node.getRoleName(),
        'name': node.name,
        'attributes': dict(pair.split(':', 1) for pair in node.getAttributes()),
        'children': [describe(child) for child in node if child],
    }


def is_test_page(node):
    return node and node.getRole() == pyatspi.ROLE_DOCUMENT_WEB and node.name == 'binder-list tests'


pages = (pyatspi.findDescendant(app, is_test_page) for app in pyatspi.Registry.getDesktop(0) if app)
print(json.dumps(describe(next(page for page in pages if page))))
