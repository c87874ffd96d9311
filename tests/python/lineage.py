"""What must hold of the project's graph of models. Each check takes dbt's manifest, as read from its JSON."""

import re

# These have no number, because users select them by name. They come after the numbered layers, in this order.
PUBLISHED_FOLDERS = ["narrow", "rates", "marts", "any_year"]
# The subfolders of these layers have no number either, because no method may read another.
LAYERS_OF_METHODS = ("11_methods", "14_downscaling")


def models_of(manifest):
    return {key: node for key, node in manifest["nodes"].items() if node["resource_type"] == "model"}


def folder_of(node):
    """The folders above a model. As in dbt, `models/x` and `python_models/x` are one folder."""
    return tuple(node["fqn"][1:-1])


def position_of(folder):
    """Sorts the folders into the order in which data flows through them."""
    if folder[0] in PUBLISHED_FOLDERS:
        return 1 + PUBLISHED_FOLDERS.index(folder[0]), folder
    ordered = folder[:1] if folder[0] in LAYERS_OF_METHODS else folder
    assert all(re.match(r"\d+_", name) for name in ordered), f"{'/'.join(folder)} needs a number, to give its order"
    return 0, ordered


def check_layers(manifest):
    """A model reads only its own folder and earlier ones. So no two folders depend on each other, even indirectly."""
    models = models_of(manifest)
    backward = [
        f"{node['original_file_path']} reads {models[parent]['original_file_path']}"
        for key, node in models.items()
        for parent in manifest["parent_map"][key]
        if parent in models
        and folder_of(models[parent]) != folder_of(node)
        and position_of(folder_of(models[parent])) >= position_of(folder_of(node))
    ]
    assert not backward, "\n".join(backward)


def check_conventions(manifest):
    models = models_of(manifest)
    for key, node in models.items():
        layer = folder_of(node)[0]
        parents = [models[parent] for parent in manifest["parent_map"][key] if parent in models]
        if layer in LAYERS_OF_METHODS:
            inputs = {parent["name"] for parent in parents if folder_of(parent)[0] == "01_inputs"}
            assert inputs <= {"settings"}, f"{key} reads a file's rows directly"
        assert node["description"], f"{key} has no description"
        assert len(node["tags"]) <= 1, f"{key} has several tags"
        assert manifest["child_map"][key] or layer in PUBLISHED_FOLDERS, f"{key} is not used"
        if re.search(r"\bas problem\b", node["raw_code"]):
            # Unit tests prove the messages, and this that a build stops on them.
            stoppers = manifest["child_map"][key] if node["config"]["materialized"] == "ephemeral" else [key]
            hooks = [models[each]["config"]["post-hook"] for each in stoppers if each in models]
            assert "stop_on_problem" in str(hooks), f"nothing stops the build on the problems of {key}"
