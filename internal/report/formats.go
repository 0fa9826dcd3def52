package report

import (
	"bytes"
	"errors"
	"fmt"
	"path/filepath"
	"strings"

	"github.com/antscope/antscope/internal/base/datadir"
	"github.com/antscope/antscope/internal/base/safefile"
	"github.com/antscope/antscope/internal/job"
	"github.com/antscope/antscope/internal/record"
)

// Format is a kind of file.
type Format struct {
	Extension string
	Summary   string
	encode    func(job.Result) ([]byte, error)
}

// Record is the format of a saved run.
var Record = Format{".run", "the whole run, for antscope replay", record.Encode}

// Formats holds every kind of file that a run can be written as.
var Formats = []Format{
	Record,
	{".png", "the map and curves, for a slide", func(r job.Result) ([]byte, error) { return Slide(r, "png") }},
	{".svg", "the same, as a drawing", func(r job.Result) ([]byte, error) { return Slide(r, "svg") }},
	{".gif", "the best tour as it improved, animated", Animation},
	{".tour", "the best tour, in TSPLIB form", func(r job.Result) ([]byte, error) { return TSPLIBTour(r), nil }},
	{".csv", "the best tour, a row for each stop", func(r job.Result) ([]byte, error) { return Itinerary(r), nil }},
	{".geojson", "the best tour, for a web map or a GIS", geoJSON},
	{".gpx", "the same, for a navigator", gpx},
	{".kml", "the same, for Google Earth", kml},
	{".json", "the result, as --json prints it", func(r job.Result) ([]byte, error) {
		var data bytes.Buffer
		err := JSON(&data, NewSolution(r))
		return data.Bytes(), err
	}},
	{".tsp", "the instance as it now is", func(r job.Result) ([]byte, error) { return []byte(r.Instance.TSPLIB()), nil }},
}

// FormatOf returns the format that a path's extension names.
func FormatOf(path string) (Format, error) {
	var extensions []string
	for _, f := range Formats {
		if strings.EqualFold(filepath.Ext(path), f.Extension) {
			return f, nil
		}
		extensions = append(extensions, f.Extension)
	}
	return Format{}, fmt.Errorf("%s: the extension chooses what to write; use one of %s", path, strings.Join(extensions, " "))
}

// Spare returns an error if a path is one of a job's inputs, which are never overwritten.
func Spare(j job.Job, path string) error {
	input, _ := datadir.Find(j.Source)
	if j.Expected != nil {
		input = j.Expected.Path
	}
	initial, _ := datadir.Find(j.Config.InitialTour.File)
	if safefile.Same(path, input) || safefile.Same(path, initial) || j.Source == "-" && safefile.Same(path, "/dev/stdin") {
		return fmt.Errorf("%s is the input itself; choose another file to write", path)
	}
	return nil
}

// Write writes a result atomically.
func (f Format) Write(path string, r job.Result) error {
	if err := Spare(r.Job, path); err != nil {
		return err
	}
	if err := f.Suits(r.Instance); err != nil {
		return fmt.Errorf("cannot make %s: %w", path, err)
	}
	if r.Tour == nil && r.Iteration > 0 && f.Extension != ".tsp" {
		return errors.New("there is no tour to write: none so far keeps to the roads")
	} else if r.Tour == nil && f.Extension != ".tsp" {
		return errors.New("there is no tour to write yet; let the run do an iteration")
	}
	data, err := f.encode(r)
	if err != nil {
		return fmt.Errorf("cannot make %s: %w", path, err)
	}
	return safefile.Write(path, data)
}
