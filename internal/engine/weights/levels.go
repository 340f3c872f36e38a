package weights

// Ullage is the empty height over the contents, upright and on an even keel.
func (l Load) Ullage() float64 { return l.Space.UllageDatum() - l.Sounding }

// SensorHead is the height of the contents over the sensor, upright and on an even keel. The space must have one.
func (l Load) SensorHead() float64 {
	return max(0, l.Space.Bounds.Min.Z+l.Sounding-l.Space.Sensor.Z)
}
