package check

import (
	"math"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/antscope/antscope/internal/program"
	"github.com/antscope/antscope/solver"
)

// A role is what a parameter means in the rules.
type role int

const (
	trailWeight role = iota
	distanceWeight
	evaporationRate
	localDecay
	exploitation
	antCount
	elitism
	ranks
	tauMin
	tauMax
	candidates
	localSearch
	roleCount
)

var roleWords = [roleCount]struct{ symbol, meaning string }{
	trailWeight:     {"α", "trail weight"},
	distanceWeight:  {"β", "distance weight"},
	evaporationRate: {"ρ", "evaporation"},
	localDecay:      {"ξ", "local decay"},
	exploitation:    {"q0", "exploitation"},
	antCount:        {"m", "number of ants"},
	elitism:         {"e", "elitism"},
	ranks:           {"w", "number of ranks"},
	tauMin:          {"τmin", "lower limit"},
	tauMax:          {"τmax", "upper limit"},
	candidates:      {"cl", "length of the candidate list"},
	localSearch:     {"ls", "local search"},
}

// A Role says which parameter of a program was taken for a symbol of the rules.
type Role struct {
	Symbol    string `json:"symbol"`
	Meaning   string `json:"meaning"`
	Parameter string `json:"parameter"` // "" if the program has none for it.
}

// roles says which parameter has each role.
type roles struct {
	algorithm  Algorithm
	parameters []solver.Parameter
	index      [roleCount]int // Into parameters, or −1.

	keepsShare      bool // Whether the parameter for evaporation gives the share that is kept, 1 − ρ.
	mayKeepShare    bool // Whether its name leaves that open.
	interchangeable bool // Whether the names leave open which rate is the local one.
}

// needed returns the roles that an algorithm's rules have.
func (a Algorithm) needed() []role {
	own := map[Algorithm][]role{EAS: {elitism}, RAS: {ranks}, ACS: {localDecay, exploitation}}[a]
	return slices.Concat([]role{trailWeight, distanceWeight, evaporationRate}, own, []role{antCount})
}

// The patterns match names in lower case, without hyphens or underscores.
const (
	pheromoneWord = `(trail|pheromone|phero|tau|t)s?`
	weightWord    = `(weight|exponent|exp|power|influence|importance|factor)`
)

var (
	plainNames = []struct {
		role    role
		pattern *regexp.Regexp
	}{
		{localSearch, regexp.MustCompile(`localsearch|(2|two|3|three)opt`)},
		{localDecay, regexp.MustCompile(`local`)},
		{evaporationRate, regexp.MustCompile(`evap|global(rho|decay|rate|update|alpha)|(rho|decay|alpha)global`)},
		{trailWeight, regexp.MustCompile(`^` + pheromoneWord + weightWord + `$`)},
		{distanceWeight, regexp.MustCompile(`^(distance|dist|heuristic|visibility|eta|closeness)` + weightWord + `$`)},
		{exploitation, regexp.MustCompile(`^q0$|exploit|greed`)},
		{tauMin, regexp.MustCompile(`^(` + pheromoneWord + `min|min` + pheromoneWord + `)$`)},
		{tauMax, regexp.MustCompile(`^(` + pheromoneWord + `max|max` + pheromoneWord + `)$`)},
		{candidates, regexp.MustCompile(`candidate|^cl$|neighbou?rs`)},
	}
	namesBestTours = regexp.MustCompile(`elit|rank|^(e|w|sigma)$`)
	namesKeptShare = regexp.MustCompile(`persist|retention|retain|keep|kept|remain`)
	namesLostShare = regexp.MustCompile(`evap|lost|lose|forg`)
	namesDecay     = regexp.MustCompile(`decay`)
	namesLocalRate = regexp.MustCompile(`^(xi|ksi|phi|varphi|psi|zeta)$`)

	spelling = strings.NewReplacer("-", "", "_", "", "α", "alpha", "β", "beta", "ρ", "rho", "ξ", "xi",
		"φ", "phi", "ϕ", "phi", "ψ", "psi", "ζ", "zeta", "σ", "sigma", "τ", "tau", "₀", "0")
)

func spelt(text string) string {
	return spelling.Replace(strings.TrimPrefix(strings.ToLower(text), "my-"))
}

// findRoles takes the roles from the parameters' plain names, and then from their symbols.
func findRoles(a Algorithm, parameters []solver.Parameter) roles {
	r := roles{algorithm: a, parameters: parameters}
	for role := range r.index {
		r.index[role] = -1
	}
	r.assign(antCount, program.CountsAnts)
	for _, name := range plainNames {
		if name.role != localDecay || a == ACS {
			r.assign(name.role, named(name.pattern))
		}
	}
	r.assign(distanceWeight, called("beta"))
	if a == ACS {
		r.assignRatesOfACS()
	}
	r.assignEvaporation()
	r.assign(trailWeight, called("alpha"))
	if a == EAS {
		r.assign(elitism, named(namesBestTours))
	}
	if a == RAS {
		r.assign(ranks, named(regexp.MustCompile(`rank`)))
		r.assign(ranks, named(namesBestTours))
	}
	if a != MMAS || !r.has(tauMin) || !r.has(tauMax) { // One alone may well be a share of the other.
		r.index[tauMin] = -1
		r.index[tauMax] = -1
	}
	return r
}

// assignRatesOfACS tells the notations apart. In the paper α is the evaporation and ρ the local decay.
// In the textbook α is the trail weight, which is near 1, ρ is the evaporation and ξ the local decay.
func (r *roles) assignRatesOfACS() {
	r.assign(localDecay, named(namesLocalRate))
	r.assign(localDecay, func(p solver.Parameter) bool {
		meaning := strings.ToLower(p.Meaning)
		return isRate(p) && strings.Contains(meaning, "local") && !strings.Contains(meaning, "global")
	})
	r.assign(exploitation, func(p solver.Parameter) bool { return called("q")(p) && p.Default < 1 })
	if !r.has(localDecay) || r.free(called("rho")) < 0 {
		r.assign(evaporationRate, func(p solver.Parameter) bool { return called("alpha")(p) && isRate(p) })
	}
	r.assign(evaporationRate, called("rho"))
	if r.has(evaporationRate) && !r.has(localDecay) {
		r.assign(localDecay, called("rho"))
		r.interchangeable = r.assign(localDecay, named(namesDecay))
	}
}

func isRate(p solver.Parameter) bool { return p.Default < 0.5 || p.Default < 1 && p.Max <= 1 }

// assignEvaporation also notes whether the parameter is the share that is kept.
// The first papers on AS and MMAS call that ρ, and give it values such as 0.98.
func (r *roles) assignEvaporation() {
	r.assign(evaporationRate, called("rho"))
	r.assign(evaporationRate, named(namesKeptShare))
	r.assign(evaporationRate, named(namesDecay))
	if !r.has(evaporationRate) { // The paper on ACS calls it α in Ant System too.
		r.assign(evaporationRate, func(p solver.Parameter) bool { return called("alpha")(p) && isRate(p) })
		return
	}
	p := r.parameter(evaporationRate)
	if namesLostShare.MatchString(spelt(p.Name)) {
		return
	}
	words := spelt(p.Name + " " + p.Meaning)
	lost := namesLostShare.MatchString(words)
	kept := namesKeptShare.MatchString(words)
	r.keepsShare = kept && !lost
	r.mayKeepShare = kept && lost || !kept && !lost && (p.Default >= 0.7 || named(namesDecay)(p))
}

func named(pattern *regexp.Regexp) func(solver.Parameter) bool {
	return func(p solver.Parameter) bool {
		return pattern.MatchString(spelt(p.Name)) || pattern.MatchString(spelt(p.Symbol))
	}
}

func called(symbol string) func(solver.Parameter) bool {
	return func(p solver.Parameter) bool { return spelt(p.Symbol) == symbol || spelt(p.Name) == symbol }
}

// assign gives a role that is still open to the first free parameter that suits it, and reports whether it did.
func (r *roles) assign(role role, suits func(solver.Parameter) bool) bool {
	if r.has(role) {
		return false
	}
	r.index[role] = r.free(suits)
	return r.has(role)
}

// free returns the first parameter that has no role and suits, or −1.
func (r *roles) free(suits func(solver.Parameter) bool) int {
	for i, p := range r.parameters {
		if !slices.Contains(r.index[:], i) && suits(p) {
			return i
		}
	}
	return -1
}

func (r *roles) has(role role) bool { return r.index[role] >= 0 }

func (r *roles) parameter(role role) solver.Parameter { return r.parameters[r.index[role]] }

// readings returns these roles, and any others that the names allow as well.
func (r *roles) readings() []roles {
	all := []roles{*r}
	if r.mayKeepShare {
		other := *r
		other.keepsShare = true
		all = append(all, other)
	}
	if r.interchangeable {
		other := *r
		other.index[evaporationRate] = r.index[localDecay]
		other.index[localDecay] = r.index[evaporationRate]
		all = append(all, other)
	}
	return all
}

func (r *roles) list() (list []Role) {
	for role := range roleCount {
		words := roleWords[role]
		entry := Role{Symbol: words.symbol, Meaning: words.meaning}
		if role == evaporationRate && r.keepsShare {
			entry = Role{Symbol: "1 − ρ", Meaning: "share that is kept"}
		}
		if r.has(role) {
			entry.Parameter = r.parameter(role).Name
		}
		if r.has(role) || slices.Contains(r.algorithm.needed(), role) {
			list = append(list, entry)
		}
	}
	return list
}

// values has a number for each role, which is NaN if it is not known.
type values [roleCount]float64

func (v values) known(role role) bool { return !math.IsNaN(v[role]) }

// read returns what some settings mean.
func (r *roles) read(settings []solver.Setting) (v values) {
	for role := range roleCount {
		v[role] = math.NaN()
		if r.has(role) {
			v[role] = settings[r.index[role]].Value
		}
	}
	if r.keepsShare {
		v[evaporationRate] = 1 - v[evaporationRate]
	}
	return v
}

// wishes are the values that an experiment would like, for each role in order of preference.
type wishes map[role][]float64

// settings returns the defaults, changed as far towards some wishes as the parameters' ranges allow.
func (r *roles) settings(w wishes) []solver.Setting {
	settings := make([]solver.Setting, len(r.parameters))
	for i, p := range r.parameters {
		settings[i] = solver.Setting{Parameter: p, Value: p.Default}
	}
	for role, wished := range w {
		if !r.has(role) {
			continue
		}
		if role == evaporationRate && r.keepsShare {
			wished = []float64{1 - wished[0]}
		}
		isRate := role == evaporationRate || role == localDecay || role == exploitation
		settings[r.index[role]].Value = nearestAllowed(r.parameter(role), wished, isRate)
	}
	return settings
}

// nearestAllowed returns the first of some values that a parameter takes, or else one near the first.
func nearestAllowed(p solver.Parameter, wished []float64, isRate bool) float64 {
	for _, value := range wished {
		if value >= p.Min && value <= p.Max && (!p.Whole || value == math.Trunc(value)) {
			return value
		}
	}
	value := wished[0]
	if isRate { // Different wishes must stay different.
		value = p.Min + value*(min(p.Max, 1)-p.Min)
	}
	value, _ = strconv.ParseFloat(strconv.FormatFloat(value, 'g', 3, 64), 64)
	if p.Whole {
		value = math.Round(value)
	}
	return min(max(value, p.Min), p.Max)
}

// Guess returns the algorithm that a program most likely is: the one that it names, or else by its parameters.
func Guess(a solver.Algorithm) Algorithm {
	if declarer, ok := a.External.(interface{ Follows() string }); ok {
		if named := Algorithm(declarer.Follows()); slices.Contains(Algorithms(), named) {
			return named
		}
	}
	has := func(algorithm Algorithm, role role) bool { return findRoles(algorithm, a.Parameters).index[role] >= 0 }
	hasName := func(pattern string) bool {
		return slices.ContainsFunc(a.Parameters, named(regexp.MustCompile(pattern)))
	}
	switch {
	case has(ACS, exploitation):
		return ACS
	case has(MMAS, tauMax) || strings.Contains(strings.ToLower(a.Name), "mmas"):
		return MMAS
	case hasName(`rank|^w$`):
		return RAS
	case has(EAS, elitism):
		return EAS
	}
	return AS
}
