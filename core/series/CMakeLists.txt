leadline_layer(series core/series USES project)
