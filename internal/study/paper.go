package study

import (
	"bytes"
	"cmp"
	"embed"
	"encoding/json"
	"errors"
	"fmt"
	"maps"
	"slices"
	"strconv"
	"strings"

	"github.com/antscope/antscope/instances"
	"github.com/antscope/antscope/internal/base/datadir"
	"github.com/antscope/antscope/internal/base/suggest"
	"github.com/antscope/antscope/internal/job"
)

//go:embed papers/*.json
var paperFiles embed.FS

// Paper is a published experiment. Each is a file in the folder papers.
type Paper struct {
	Name    string `json:"-"`
	Summary string `json:"summary"`
	Presentation
	Trials         int             `json:"trials"`
	Stop           job.Stop        `json:"stop"`
	Quick          int             `json:"quick"`           // How many times shorter a quick run is.
	QuickInstances int             `json:"quick_instances"` // If not 0, a quick run has only the first so many.
	Configurations []Configuration `json:"variants"`
	Ants           []int           `json:"ants"` // If not nil, each configuration is run with each number of ants.
	Instances      []paperInstance `json:"instances"`
}

type paperInstance struct {
	Name       string            `json:"name"` // In place of the instance's own.
	Source     string            `json:"source"`
	Metric     string            `json:"metric"`
	Salesmen   int               `json:"salesmen"`
	Clusters   int               `json:"clusters"`
	ClusterBy  string            `json:"cluster_by"`
	Stop       job.Stop          `json:"stop"`       // In place of the paper's.
	Parameters map[string]string `json:"parameters"` // For every configuration.
	Published  []Published       `json:"published"`  // A label that no configuration has is quoted.
}

// Papers returns the published experiments.
func Papers() (papers []Paper) {
	files, _ := paperFiles.ReadDir("papers")
	for _, file := range files {
		data, _ := paperFiles.ReadFile("papers/" + file.Name())
		decoder := json.NewDecoder(bytes.NewReader(data))
		paper := Paper{Name: datadir.Stem(file.Name())}
		decoder.DisallowUnknownFields()
		if decoder.Decode(&paper) != nil {
			panic("the built-in experiment " + file.Name() + " is not valid")
		}
		papers = append(papers, paper)
	}
	return papers
}

// FindPaper returns the experiment with a name.
func FindPaper(name string) (Paper, error) {
	var names []string
	for _, paper := range Papers() {
		if strings.EqualFold(paper.Name, name) {
			return paper, nil
		}
		names = append(names, paper.Name)
	}
	return Paper{}, fmt.Errorf("there is no experiment %q; %s", name, suggest.Hint(name, names))
}

const quickNote = "This is the quick version: its figures are not the experiment's."

// Plan returns the experiment's plan.
// A quick one has fewer and shorter trials, and a number of trials of 0 is the usual.
func (paper Paper) Plan(seed uint64, trials int, quick bool) (*Plan, error) {
	shorter := 1
	if quick {
		shorter = paper.Quick
		trials = cmp.Or(trials, max(min(paper.Trials, 5), paper.Trials/50))
		paper.Instances = paper.Instances[:cmp.Or(paper.QuickInstances, len(paper.Instances))]
		paper.Notes = append(paper.Notes, quickNote)
	}
	if err := paper.checkFiles(); err != nil {
		return nil, err
	}
	p := NewPlan(seed, cmp.Or(trials, paper.Trials))
	p.Presentation = paper.Presentation
	for _, source := range paper.Instances {
		in, err := instances.Load(source.Source, instances.Options{
			Metric:    source.Metric,
			Salesmen:  source.Salesmen,
			Clusters:  source.Clusters,
			ClusterBy: source.ClusterBy,
		})
		if err != nil {
			return nil, err
		}
		first := len(p.Cases)
		if err := p.Add(cmp.Or(source.Name, in.Name()), in, paper.configurations(source, shorter)); err != nil {
			return nil, err
		}
		for _, published := range source.Published {
			if i := slices.IndexFunc(p.Cases[first:], func(c Case) bool { return c.Label == published.Label }); i >= 0 {
				p.Cases[first+i].Published = &published
			} else {
				subject := &p.Instances[len(p.Instances)-1]
				subject.Quoted = append(subject.Quoted, published)
			}
		}
	}
	return p, nil
}

func (paper Paper) configurations(source paperInstance, shorter int) (configurations []Configuration) {
	for _, v := range paper.Configurations {
		v.Label = cmp.Or(v.Label, v.Algorithm)
		v.Stop = cmp.Or(v.Stop, source.Stop, paper.Stop)
		v.Stop.Iterations = (v.Stop.Iterations + shorter - 1) / shorter
		v.Stop.Tours = (v.Stop.Tours + shorter - 1) / shorter
		v.Parameters = with(v.Parameters, source.Parameters)
		if paper.Ants == nil {
			configurations = append(configurations, v)
		}
		for _, m := range paper.Ants {
			swept := v
			swept.Label = fmt.Sprintf("%s, m=%d", v.Label, m)
			swept.Series = v.Label
			swept.X = float64(m)
			swept.Parameters = with(v.Parameters, map[string]string{"ants": strconv.Itoa(m)})
			configurations = append(configurations, swept)
		}
	}
	return configurations
}

func with(parameters, more map[string]string) map[string]string {
	all := map[string]string{}
	maps.Copy(all, parameters)
	maps.Copy(all, more)
	return all
}

const inTSPLIB = "TSPLIB's files are at http://comopt.ifi.uni-heidelberg.de/software/TSPLIB95/ (unpack them)"

// elsewhere says where to get the instances that are not in TSPLIB.
var elsewhere = map[string]string{
	"oliver30": "oliver30.tsp is in the GitHub repository thiagodnf/jacof, under src/main/resources/problems/tsp",
	"eil50": "eil50.tsp is TSPLIB's eil51.tsp with one city fewer; " +
		"a copy is in the GitHub repository Thehy-IT/Algorithm-Project",
	"eil75": "eil75.tsp is TSPLIB's eil76.tsp without its last city",
}

// checkFiles names every instance file that is missing, and where to get it.
func (paper Paper) checkFiles() error {
	var missing, sources []string
	for _, source := range paper.Instances {
		_, found := datadir.Find(source.Source)
		if found || slices.Contains(missing, source.Source) || strings.Contains(source.Source, ":") {
			continue
		}
		missing = append(missing, source.Source)
		where := cmp.Or(elsewhere[source.Source], inTSPLIB)
		if !slices.Contains(sources, where) {
			sources = append(sources, where)
		}
	}
	if missing == nil {
		return nil
	}
	return errors.New(paper.Name + " needs " + strings.Join(missing, ", ") + ": put the files in a folder and set " +
		datadir.Variable + " to it; " + strings.Join(sources, "; "))
}
