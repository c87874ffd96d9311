{{ choose_blend_path(ref('hp_people')) }}
