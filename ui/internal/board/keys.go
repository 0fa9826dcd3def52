package board

import (
	"image"

	"github.com/antscope/antscope/internal/live"
	"github.com/antscope/antscope/ui/internal/keymap"
	"github.com/antscope/antscope/ui/internal/message"
)

// A layer is a switch with a key.
type layer struct {
	group     keymap.Group
	name, key string
	on        *bool
	lacks     bool
	why       string // Why it cannot be shown, if the run lacks it.
}

// EnlargeKeys returns the keys that make a panel full screen.
func (m *Model) EnlargeKeys() keymap.Binding {
	return keymap.View.Each("1 2 3 4", "one panel full screen", m.enlarge, "1", "2", "3", "4")
}

// ProjectorKey returns the key for a lecture room.
func (m *Model) ProjectorKey() keymap.Binding {
	return keymap.View.Send("P", "bold, for a projector", Projector{On: !m.look.Projector}, "P")
}

// Back returns the key that ends full screen, and otherwise does something else.
func (m *Model) Back(group keymap.Group, meaning string, otherwise func() message.Msg) keymap.Binding {
	return group.Do("esc", meaning, func() message.Msg {
		if m.enlarged > 0 {
			return Enlarge{Panel: 0}
		}
		return otherwise()
	}, "esc")
}

// Steering returns the plain arrows while they pan the map, as not every terminal sends shifted ones.
func (m *Model) Steering() keymap.Map {
	if m.enlarged != 1 || m.look.Viewport.Zoom == 0 {
		return nil
	}
	return keymap.Map{keymap.View.Each("←→↑↓", "pan", m.pan, "left", "right", "up", "down")}
}

// Keys returns the keys that change how the panels look.
func (m *Model) Keys() keymap.Map {
	keys := keymap.Map{
		keymap.View.TwoWays("z Z", "zoom in, out", m.zoom, "z", "Z"),
		keymap.View.Each("shift+←→↑↓", "pan", m.pan, "shift+left", "shift+right", "shift+up", "shift+down"),
		keymap.View.Send("0", "show the whole map", Frame{}, "0"),
	}
	for _, l := range m.switches() {
		keys = append(keys, l.group.Do(l.key, l.name, func() message.Msg { return m.toggle(l) }, l.key))
	}
	return keys
}

func (m *Model) switches() []layer {
	run := m.Run()
	on := &m.look.Layers
	in := run.Instance
	algorithm := run.Snapshot.Algorithm.Name
	_, known := in.Optimum()
	bare := run.Snapshot.Pheromone == nil
	noPheromone := algorithm + " has no pheromone."
	return []layer{
		{keymap.View, "gap, not length", "g", &on.Gap, !known, "The optimum of " + in.Name() + " is not known."},
		{keymap.View, "heat in file order", "d", &on.FileOrder, bare, noPheromone},
		{keymap.Layers, "best tour", "T", &on.Best, false, ""},
		{keymap.Layers, "trails", "t", &on.Trails, bare, noPheromone},
		{keymap.Layers, "walking ants", "i", &on.Ants, bare && !run.HasAnts(), algorithm + " has no ants."},
		{keymap.Layers, "haze of other choices", "I", &on.Choices, !run.Snapshot.Algorithm.Explains(in), "The haze is for round trips by the papers' colonies."},
		{keymap.Layers, "optimal tour", "O", &on.Optimal, run.Optimal == nil, "No optimal tour: it is read from a .opt.tour file beside the instance."},
		{keymap.Layers, "names or numbers", "v", &on.Names, false, ""},
		{keymap.Layers, "cluster outlines", "C", &on.Clusters, in.Fleet() == nil || !in.Fleet().Declared, in.Name() + " has no clusters. --clusters K makes some."},
		{keymap.Layers, "branching factor", "y", &on.Branching, bare, noPheromone},
		{keymap.Layers, "edges with η raised", "u", &on.Raised, !run.Snapshot.Algorithm.RaisesEta, algorithm + " never raises η. Press s and choose ehf."},
		{keymap.Layers, "attraction, step by step", "p", &on.Attraction, !run.Snapshot.Algorithm.WearsTrails, "Attraction changes within an iteration only for acs and its descendants."},
	}
}

func (m *Model) toggle(l layer) message.Msg {
	if l.lacks {
		return message.Say("%s", l.why)
	}
	state := "Off"
	*l.on = !*l.on
	if *l.on {
		state = "On"
	}
	return message.Sequence{message.Say("%s: %s", state, l.name), live.Profile{On: m.look.Layers.Attraction}}
}

func (m *Model) enlarge(which int) message.Msg {
	switch number := which + 1; {
	case number == m.enlarged:
		return Enlarge{Panel: 0}
	case m.Panel(number) == nil:
		return message.Say("%s has no panel %d.", m.live.Algorithm().Name, number)
	default:
		return Enlarge{Panel: number}
	}
}

func (m *Model) zoom(way int) message.Msg {
	x, y := m.look.Viewport.Centre(m.Run().Bounds)
	return Frame{Viewport: m.look.Viewport.Zoomed(m.Run().Bounds, -float64(way)/2, x, y)}
}

// pan moves the view left, right, up or down.
func (m *Model) pan(which int) message.Msg {
	if m.look.Viewport.Zoom == 0 {
		return message.Say("The whole map is in view. Press z to zoom in.")
	}
	return m.panBy([4]image.Point{{X: -6}, {X: 6}, {Y: -3}, {Y: 3}}[which])
}

func (m *Model) panBy(by image.Point) message.Msg {
	if m.look.Viewport.Zoom == 0 {
		return nil
	}
	scale := m.Projection(m.Run().Bounds).Scale
	return Frame{Viewport: m.look.Viewport.Moved(m.Run().Bounds, float64(by.X)/scale.X, -float64(by.Y)/scale.Y)}
}
