package main

import (
	"plimsoll/internal/engine/model"
)

// section is one station of a table of offsets: y and z from keel to deck edge, with z rising.
type section struct {
	x      float64
	points []xy
}

// faired lofts a coarse table of offsets at closer stations. Each section is
// read at the same shares of its depth, and a spline is run along the ship through each share.
func faired(table []section, stations, shares []float64) model.Shape {
	shape := model.Shape{Stations: make([]model.Station, len(stations))}
	for _, share := range shares {
		var breadths, heights []xy
		for _, s := range table {
			var byHeight []xy
			for _, p := range s.points {
				byHeight = append(byHeight, xy{p[1], p[0]})
			}
			keel, deck := s.points[0][1], s.points[len(s.points)-1][1]
			z := keel + share*(deck-keel)
			breadths, heights = append(breadths, xy{s.x, fair(byHeight...)(z)}), append(heights, xy{s.x, z})
		}
		y, z := fair(breadths...), fair(heights...)
		for i, x := range stations {
			shape.Stations[i].X = x
			shape.Stations[i].Points = append(shape.Stations[i].Points, xy{cm(y(x)), cm(z(x))})
		}
	}
	return shape
}

// sheer is the height of a lofted hull's deck edge along her length.
func sheer(hull model.Shape) spline {
	var heights []xy
	for _, p := range deckEdge(hull) {
		heights = append(heights, xy{p[0], p[2]})
	}
	return fair(heights...)
}

func deckEdge(hull model.Shape) [][3]float64 {
	var edge [][3]float64
	for _, s := range hull.Stations {
		top := s.Points[len(s.Points)-1]
		edge = append(edge, [3]float64{s.X, top[0], top[1]})
	}
	return edge
}
