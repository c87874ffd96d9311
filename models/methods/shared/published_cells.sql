{{ cells_of(ref('published_pyramids')) }}
