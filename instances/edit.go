package instances

import (
	"errors"
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/antscope/antscope/internal/base/format"
)

// FromPoints returns an instance of cities on a plane, at unrounded distances.
func FromPoints(name string, points ...[2]float64) (*Instance, error) {
	coordinates := make([]point, len(points))
	for i, p := range points {
		coordinates[i] = point{p[0], p[1]}
	}
	if err := checkPoints(coordinates); err != nil {
		return nil, err
	}
	return fromCoordinates(name, coordinates, unrounded), nil
}

func checkPoints(points []point) error {
	if len(points) < 1 || len(points) > maxCities {
		return fmt.Errorf("an instance has from 1 to %d cities, not %d", maxCities, len(points))
	}
	for _, p := range points {
		if !(max(math.Abs(p[0]), math.Abs(p[1]), math.Abs(p[2])) <= maxMagnitude) {
			return fmt.Errorf("the coordinates %v are out of range; keep them below %g", p, maxMagnitude)
		}
	}
	return nil
}

// Edit is one change to the cities of an instance. [Instance.Edited] makes it.
type Edit struct {
	Action Action `json:"action"`
	// City is the one to move or remove, or the number that an added city gets. Cities after it move up or down by one.
	City int `json:"city"`
	// At is where the city goes, in the coordinates that the instance's file uses.
	At   [3]float64 `json:"at,omitzero"`
	ID   int        `json:"id,omitempty"`
	Name string     `json:"name,omitempty"`
	// Cluster names the cluster of an added city. Without it, the city joins that of its nearest city.
	Cluster string `json:"cluster,omitempty"`
}

// Action is what an [Edit] does.
type Action string

// The actions.
const (
	AddCity    Action = "add"
	MoveCity   Action = "move"
	RemoveCity Action = "remove"
)

// Adding returns the edit that adds a city at a point of a layout of this instance, or of one that it was edited from.
func (in *Instance) Adding(l Layout, x, y float64) Edit {
	id := in.size + 1
	if in.ids != nil {
		id = slices.Max(in.ids) + 1
	}
	return Edit{Action: AddCity, City: in.size, At: in.coordinatesAt(l, x, y), ID: id}
}

// Moving returns the edit that moves a city to a point of a layout.
func (in *Instance) Moving(city int, l Layout, x, y float64) Edit {
	return Edit{Action: MoveCity, City: city, At: in.coordinatesAt(l, x, y)}
}

// Undoing returns the edit that takes back one that is valid for this instance.
func (in *Instance) Undoing(e Edit) Edit {
	switch e.Action {
	case AddCity:
		return Edit{Action: RemoveCity, City: e.City}
	case MoveCity:
		return Edit{Action: MoveCity, City: e.City, At: in.coordinates[e.City]}
	default:
		return Edit{
			Action:  AddCity,
			City:    e.City,
			At:      in.coordinates[e.City],
			ID:      in.ID(e.City),
			Name:    in.CityName(e.City),
			Cluster: in.ClusterName(e.City),
		}
	}
}

// coordinatesAt is the inverse of Layout.
func (in *Instance) coordinatesAt(l Layout, x, y float64) point {
	if l.Wrap == 0 {
		return point{x, y}
	}
	latitude := min(max(y, -90), 90)
	longitude := math.Remainder(x*360/l.Wrap, 360)
	switch in.metric.name {
	case lonLat.name:
		return point{longitude, latitude}
	case "GEO":
		minutes := func(degrees float64) float64 {
			whole, part := math.Modf(degrees)
			return whole + float64(0.6*part)
		}
		return point{minutes(latitude), minutes(longitude)}
	}
	return point{latitude, longitude}
}

// Editable says why the cities cannot be edited, or returns nil if they can.
func (in *Instance) Editable() error {
	if in.coordinates == nil {
		return errors.New(in.name + " is a matrix, with no coordinates to edit")
	}
	return nil
}

// editedSuffix ends the name of an instance that has been edited.
const editedSuffix = "-edited"

// Edited returns the instance after an edit, and for each old city its new number, or −1 if it is gone.
// An optimum is known afterwards only if the result is again a published instance.
func (in *Instance) Edited(e Edit) (edited *Instance, renumbered []int, err error) {
	if err := in.Editable(); err != nil {
		return nil, nil, err
	}
	if e.City < 0 || e.City > in.size || e.City == in.size && e.Action != AddCity {
		return nil, nil, fmt.Errorf("there is no city %d to %s", e.City+1, e.Action)
	}
	points := slices.Clone(in.coordinates)
	ids := make([]int, in.size)
	names := make([]string, in.size)
	renumbered = make([]int, in.size)
	for city := range in.size {
		ids[city] = in.ID(city)
		names[city] = in.CityName(city)
		renumbered[city] = city
	}
	shift := 0
	switch e.Action {
	case AddCity:
		points = slices.Insert(points, e.City, e.At)
		ids = slices.Insert(ids, e.City, e.ID)
		names = slices.Insert(names, e.City, format.Printable(e.Name))
		shift = 1
	case RemoveCity:
		points = slices.Delete(points, e.City, e.City+1)
		ids = slices.Delete(ids, e.City, e.City+1)
		names = slices.Delete(names, e.City, e.City+1)
		shift = -1
	case MoveCity:
		points[e.City] = e.At
	default:
		return nil, nil, fmt.Errorf("%q is not an edit", e.Action)
	}
	if err := checkPoints(points); err != nil {
		return nil, nil, err
	}
	for city := e.City; city < in.size; city++ {
		renumbered[city] += shift
	}
	if e.Action == RemoveCity {
		renumbered[e.City] = -1
	}
	edited = fromCoordinates(strings.TrimSuffix(in.name, editedSuffix)+editedSuffix, points, in.metric)
	edited.ids = ids
	if in.names != nil {
		edited.names = names
	}
	if err := edited.inheritGoal(in, e, renumbered); err != nil {
		return nil, nil, err
	}
	edited.lookUpOptimum()
	return edited, renumbered, nil
}
