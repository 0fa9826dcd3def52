// Package panel describes the pictures of a run, for the screen and for files alike.
// Each panel is a pure function of a snapshot and some options.
package panel

import (
	"image"

	"github.com/antscope/antscope/instances"
	"github.com/antscope/antscope/internal/notation"
	"github.com/antscope/antscope/internal/picture"
)

// Input is a run and the way to show it.
type Input struct {
	*Run
	Look
	Size       image.Point // In text cells.
	Fine       bool        // Whether it is for pixels or vectors, and not for characters.
	Colourless bool
	Bound      float64 // A length that no tour can beat, or 0.
	Index      int     // Which configuration of a race it is, which decides its colour.
	InRace     bool    // Whether it is in a race, where letters and colours stand for configurations.
	Still      bool    // Whether the picture is printed, and will not move.
}

// A Look is what the user has chosen to see.
type Look struct {
	Layers    Layers
	Viewport  picture.Viewport
	Notation  notation.Notation
	Projector bool // Whether lines and names are bold, and few.
}

// Layers are the switches that say what the panels show.
type Layers struct {
	Best, Trails, Choices, Ants, Optimal, Names, Raised, Clusters bool // On the map.
	Gap, Branching, FileOrder, Attraction                         bool // In the other panels.
}

// UsualLayers returns those that an instance is first shown with.
func UsualLayers(in *instances.Instance) Layers {
	return Layers{
		Best:     true,
		Trails:   in.Fleet() == nil, // A fleet's trails would be taken for more routes.
		Choices:  true,
		Ants:     true,
		Clusters: true,
		Names:    in.CityName(0) != "",
	}
}

// A Panel is one picture of a run.
type Panel struct {
	Describe func(Input) picture.Picture

	number int              // The key that enlarges it. Of the panels with one number, the first that suits is shown.
	suits  func(Input) bool // Nil if it suits every run.
}

// The panels.
var (
	Tour        = &Panel{describeTour, 1, nil}
	Convergence = &Panel{describeConvergence, 2, iterates}
	Gauge       = &Panel{describeGauge, 3, func(v Input) bool { return v.Snapshot.Algorithm.Gauge != nil }}
	Attraction  = &Panel{describeAttraction, 3, showsAttraction}
	NATS        = &Panel{describeNATS, 3, iterates}
	Pheromone   = &Panel{describePheromone, 4, func(v Input) bool { return v.Snapshot.Pheromone != nil }}
)

func iterates(v Input) bool { return !v.Snapshot.Algorithm.OneShot }

func showsAttraction(v Input) bool { return v.Layers.Attraction && v.Snapshot.Algorithm.WearsTrails }

// For returns the panel that has a number for a run, or nil.
func For(v Input, number int) *Panel {
	for _, p := range []*Panel{Tour, Convergence, Gauge, Attraction, NATS, Pheromone} {
		if p.number == number && (p.suits == nil || p.suits(v)) {
			return p
		}
	}
	return nil
}

// boldness returns by how much every line is widened.
func (l Look) boldness() float64 {
	if l.Projector {
		return 1.5
	}
	return 1
}
