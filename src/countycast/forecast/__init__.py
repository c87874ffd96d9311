"""The statistical fits that the Python models call.

`levels` forecasts many short series at once, with our own estimator in `kernel` or with `statsforecast_models`.
`spread` fits the regression that sets the widths of the prediction intervals.
"""
