{{ choose_blend_path(ref('hamilton_perry_steps')) }}
