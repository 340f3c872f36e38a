package main

import (
	"bytes"
	"image"
	"image/color"
	"image/png"
	"math"
)

// icon draws the load line mark, a ring with a bar through it, as a square PNG.
func icon(size int) []byte {
	const shades, radius, halfBar, halfStroke = 16, 0.23, 0.36, 0.032 // shares of the size
	navy, white := [3]float64{0x12, 0x28, 0x3c}, [3]float64{0xf4, 0xf7, 0xfa}
	palette := make(color.Palette, shades)
	for i := range palette {
		mix := func(channel int) uint8 {
			return uint8(navy[channel] + (white[channel]-navy[channel])*float64(i)/(shades-1))
		}
		palette[i] = color.RGBA{mix(0), mix(1), mix(2), 0xff}
	}
	picture := image.NewPaletted(image.Rect(0, 0, size, size), palette)
	for i := range picture.Pix {
		x, y := (float64(i%size)+0.5)/float64(size)-0.5, (float64(i/size)+0.5)/float64(size)-0.5
		ring := math.Abs(math.Hypot(x, y)-radius) - halfStroke
		bar := max(math.Abs(x)-halfBar, math.Abs(y)-halfStroke)
		picture.Pix[i] = uint8((shades - 1) * max(0, min(1, 0.5-min(ring, bar)*float64(size))))
	}
	var encoded bytes.Buffer
	_ = png.Encode(&encoded, picture) // a buffer takes all that is written to it
	return encoded.Bytes()
}
