package jsonfile

import (
	"cmp"
	"errors"
	"fmt"
	"slices"

	"github.com/tidwall/gjson"

	"github.com/antscope/antscope/instances/internal/columns"
	"github.com/antscope/antscope/instances/internal/found"
	"github.com/antscope/antscope/instances/internal/text"
)

// A stop is where a job is, or where a vehicle starts or ends.
type stop struct {
	index   int // Its row in the matrix, or −1.
	at      found.Point
	located bool
}

func stopOf(owner gjson.Result, key string) (s stop, given bool) {
	s.index = -1
	if index := owner.Get(key + "_index"); index.Type == gjson.Number {
		s.index = int(min(index.Int(), text.MaxCities))
	}
	s.at, s.located = location(owner.Get(key))
	return s, owner.Get(key).Exists() || owner.Get(key+"_index").Exists()
}

// vroom is a problem for VROOM that is being read. Its cities are the ends of the routes, and then the jobs.
type vroom struct {
	found.Cities
	stops []stop
	keys  []string // Those of the jobs and the vehicles, each once.
}

func readVROOM(o object, request columns.Request) (*found.Cities, error) {
	if length(o.get("shipments"), 0) > 0 {
		return nil, errors.New("its shipments make it a pickup and delivery problem, which is not supported; " +
			"list their places as jobs")
	}
	v := vroom{Cities: found.Cities{Format: "points", Axes: found.LatLon}}
	v.Becausef("it has the jobs and the vehicles of a problem for VROOM")
	if err := errors.Join(checkLength(o.get("jobs")), checkLength(o.get("vehicles"))); err != nil {
		return nil, found.ErrTooMany
	}
	if err := v.readVehicles(o.get("vehicles")); err != nil {
		return nil, err
	}
	for _, job := range o.get("jobs").ForEach {
		s, _ := stopOf(job, "location")
		name := job.Get("description").String()
		if name == "" {
			name = "job " + job.Get("id").String()
		}
		v.add(name, s, job)
	}
	if v.Size == 0 {
		return nil, found.ErrEmpty
	}
	v.Notes = append(v.Notes, columns.ConstraintNotes(v.keys)...)
	unplaced := slices.IndexFunc(v.stops, func(s stop) bool { return !s.located })
	if unplaced >= 0 {
		v.Points = nil
	}
	switch matrices := matricesFor(o); {
	case len(matrices) > 0:
		return &v.Cities, v.readMatrix(matrices, request)
	case unplaced >= 0:
		return nil, fmt.Errorf("%s has no location, and there is no matrix; give it [longitude, latitude]",
			text.Quote(v.Names[unplaced]))
	case !request.IsEmpty() || request.Lines != nil:
		return nil, columns.Errorf("the problem has no matrix, and so nothing to choose; leave out --columns and --lines")
	}
	v.Notef("there is no matrix, so distances are as the crow flies and not along roads")
	return &v.Cities, nil
}

func (v *vroom) add(name string, s stop, owner gjson.Result) {
	v.Add(name, s.at)
	v.stops = append(v.stops, s)
	v.addKeys(owner)
}

func (v *vroom) addKeys(owner gjson.Result) {
	for key := range owner.ForEach {
		if len(v.keys) < 100 && !slices.Contains(v.keys, key.Str) {
			v.keys = append(v.keys, key.Str)
		}
	}
}

// readVehicles adds the start and the end of the routes. Several vehicles must share one depot.
func (v *vroom) readVehicles(vehicles gjson.Result) error {
	firstVehicle := first(vehicles)
	start, starts := stopOf(firstVehicle, "start")
	end, ends := stopOf(firstVehicle, "end")
	for _, vehicle := range vehicles.ForEach {
		from, _ := stopOf(vehicle, "start")
		to, _ := stopOf(vehicle, "end")
		v.Salesmen++
		sharesDepot := from == start && to == start && end == start
		sharesProfile := vehicle.Get("profile").Str == firstVehicle.Get("profile").Str
		if v.Salesmen > 1 && (!sharesDepot || !sharesProfile) {
			return errors.New("its vehicles do not all start and end at one depot, with one profile, " +
				"as several salesmen must; make them alike, or keep one")
		}
		v.addKeys(vehicle)
	}
	if v.Salesmen > 1 {
		v.Notef("there are %d vehicles, which are read as salesmen, whose longest route is shortened; "+
			"--salesmen gives another number", v.Salesmen)
	}
	if starts && ends && start == end {
		v.add("depot", start, firstVehicle)
		return nil
	}
	if starts || ends {
		v.Ends = &found.Ends{Start: found.Free, End: found.Free}
		v.Notef("the vehicle does not end where it starts, so a path is asked for")
	}
	if starts {
		v.Ends.Start = v.Size
		v.add("start", start, firstVehicle)
	}
	if ends {
		v.Ends.End = v.Size
		v.add("end", end, firstVehicle)
	}
	return nil
}

// matricesFor returns the matrices of the vehicles' profile, or the one that early versions of VROOM have.
func matricesFor(o object) object {
	profiles, _ := objectOf(o.get("matrices"))
	matrices, _ := objectOf(profiles.get(cmp.Or(first(o.get("vehicles")).Get("profile").Str, "car")))
	if matrices == nil {
		matrices = o
	}
	return matricesIn(matrices)
}

// readMatrix picks from the matrix the rows and the columns that the stops point to.
func (v *vroom) readMatrix(matrices object, request columns.Request) error {
	i, err := chooseMeasure(&v.Cities, matrices.keys(), request)
	if err != nil {
		return err
	}
	var whole found.Cities
	if err := readSquare(&whole, matrices[i].value, itself, ""); err != nil {
		return err
	}
	if v.Size > text.MaxMatrixCities {
		return found.ErrTooWide
	}
	for city, s := range v.stops {
		if s.index < 0 || s.index >= whole.Size {
			return fmt.Errorf("%s points to no row of the matrix; give it a location_index from 0 to %d",
				text.Quote(v.Names[city]), whole.Size-1)
		}
	}
	v.Format = "matrix"
	v.Matrix = make([]float64, 0, v.Size*v.Size)
	for _, from := range v.stops {
		for _, to := range v.stops {
			v.Matrix = append(v.Matrix, whole.Matrix[from.index*whole.Size+to.index])
		}
	}
	return nil
}
