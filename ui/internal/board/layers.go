package board

import (
	"github.com/antscope/antscope/internal/live"
	"github.com/antscope/antscope/ui/internal/keymap"
	"github.com/antscope/antscope/ui/internal/message"
)

// A layer is a part of a panel that a key turns on and off.
type layer struct {
	group keymap.Group
	key   string
	name  string
	on    *bool
	needs need
}

// A need is something that a run must have for a layer to be shown.
type need struct {
	missing bool
	why     string // What to tell the user if it is missing.
}

// layers returns those of every panel, for the chosen run.
func (m *Model) layers() []layer {
	run := m.Run()
	in := run.Instance
	a := run.Snapshot.Algorithm
	_, optimumKnown := in.Optimum()
	var (
		nothing   = need{}
		optimum   = need{!optimumKnown, "The optimum of " + in.Name() + " is not known."}
		pheromone = need{run.Snapshot.Pheromone == nil, a.Name + " has no pheromone."}
		ants      = need{pheromone.missing && !run.HasAnts(), a.Name + " has no ants."}
		choices   = need{!a.Explains(in), "The haze is for round trips by the papers' colonies."}
		tour      = need{run.Optimal == nil, "No optimal tour: it is read from a .opt.tour file beside the instance."}
		clusters  = need{in.Fleet() == nil || !in.Fleet().Declared, in.Name() + " has no clusters. --clusters K makes some."}
		raisedEta = need{!a.RaisesEta, a.Name + " never raises η. Press s and choose ehf."}
		decay     = need{!a.WearsTrails, "Attraction changes within an iteration only for acs and its descendants."}
	)
	on := &m.look.Layers
	return []layer{
		{keymap.View, "g", "gap, not length", &on.Gap, optimum},
		{keymap.View, "d", "heat in file order", &on.FileOrder, pheromone},
		{keymap.Layers, "T", "best tour", &on.Best, nothing},
		{keymap.Layers, "t", "trails", &on.Trails, pheromone},
		{keymap.Layers, "i", "walking ants", &on.Ants, ants},
		{keymap.Layers, "I", "haze of other choices", &on.Choices, choices},
		{keymap.Layers, "O", "optimal tour", &on.Optimal, tour},
		{keymap.Layers, "v", "names or numbers", &on.Names, nothing},
		{keymap.Layers, "C", "cluster outlines", &on.Clusters, clusters},
		{keymap.Layers, "y", "branching factor", &on.Branching, pheromone},
		{keymap.Layers, "u", "edges with η raised", &on.Raised, raisedEta},
		{keymap.Layers, "p", "attraction, step by step", &on.Attraction, decay},
	}
}

// toggle turns a layer on or off, or says why the run does not have it.
func (m *Model) toggle(l layer) message.Msg {
	if l.needs.missing {
		return message.Say("%s", l.needs.why)
	}
	*l.on = !*l.on
	state := "Off"
	if *l.on {
		state = "On"
	}
	return message.Sequence{message.Say("%s: %s", state, l.name), live.Profile{On: m.look.Layers.Attraction}}
}
