// Pupil is a student's program for the tests: a small Ant System that speaks the protocol, and makes the mistakes named as its arguments.
package main

import (
	"bufio"
	"encoding/json"
	"fmt"
	"log"
	"math"
	"math/rand/v2"
	"os"
	"os/exec"
	"slices"
	"strings"
	"time"
)

const introduction = `{"protocol": 1, "name": "pupil", "later": true, "parameters": [` +
	`{"name": "beta", "default": 4, "min": 0, "max": 10},` +
	`{"name": "forget", "symbol": "rho", "default": 0.3, "min": 0, "max": 1, "meaning": "Évaporation."},` +
	`{"name": "ants", "default": 10, "min": 1, "max": 50},` +
	`{"name": "time", "default": -1, "min": -5, "max": 5, "step": 1}]}`

type question struct {
	Start struct {
		Distances [][]float64
		Seed      uint64
	}
	Step struct {
		Parameters struct {
			Beta, Forget float64
			Ants         int
		}
		Iteration     int
		WantPheromone bool `json:"want_pheromone"`
	}
}

func has(mistake string) bool { return slices.Contains(os.Args[1:], mistake) }

func main() {
	if has("sleep") {
		time.Sleep(time.Minute)
		return
	}
	if has("spawn") {
		child := exec.Command(os.Args[0], "sleep")
		child.Stdout = os.Stdout
		if err := child.Start(); err != nil {
			log.Fatal(err)
		}
		fmt.Println("processes", os.Getpid(), child.Process.Pid)
	}
	say(introduction)
	for has("deaf") {
		say(toJSON(map[string][][]int{"tours": {rand.Perm(300)}}))
	}
	serve(bufio.NewReader(os.Stdin))
	if has("linger") {
		time.Sleep(time.Minute)
	}
}

func say(line string) {
	if has("crlf") {
		line += "\r"
	}
	fmt.Println(line)
}

func toJSON(value any) string {
	text, err := json.Marshal(value)
	if err != nil {
		log.Fatal(err)
	}
	return string(text)
}

func serve(input *bufio.Reader) {
	var q question
	var c *colony
	var answer string
	for {
		line, err := input.ReadBytes('\n')
		if err != nil {
			return
		}
		if has("parrot") && answer != "" { // It costs next to nothing, for the benchmark.
			say(answer)
			continue
		}
		if err := json.Unmarshal(line, &q); err != nil {
			log.Fatal(err)
		}
		if c == nil {
			c = newColony(q.Start.Distances, q.Start.Seed)
			continue
		}
		if has("chat") {
			fmt.Println("asked", strings.TrimSpace(string(line)))
		}
		if q.Step.Iteration == 3 {
			misbehave()
		}
		answer = c.answer(q)
		say(answer)
	}
}

func misbehave() {
	switch {
	case has("crash"):
		for i := range 100 {
			fmt.Fprintln(os.Stderr, "frame", i)
		}
		fmt.Fprint(os.Stderr, "\x1b[31mZeroDivisionError\x1b[0m: d\xe9j\xe0 vu")
		os.Exit(3)
	case has("leave"):
		os.Exit(0)
	case has("hang"):
		time.Sleep(time.Minute)
	case has("flood"):
		lines := strings.Repeat("\x1b]0;title\a\x1b[2Jnoise\n", 20_000) + strings.Repeat("long ", 1<<20) + "\n"
		fmt.Print(lines)
		fmt.Fprint(os.Stderr, lines)
	case has("endless"):
		for fmt.Print(`{"tours": [[`); ; {
			fmt.Print(strings.Repeat("0, ", 1<<16))
		}
	}
}

type colony struct {
	distances, pheromone [][]float64
	random               *rand.Rand
}

func newColony(distances [][]float64, seed uint64) *colony {
	c := &colony{distances: distances, random: rand.New(rand.NewPCG(seed, 0))}
	for range distances {
		c.pheromone = append(c.pheromone, slices.Repeat([]float64{1}, len(distances)))
	}
	return c
}

func (c *colony) walk(beta float64) []int {
	tour := c.random.Perm(len(c.distances))
	for i := 1; i < len(tour); i++ {
		from, total, chosen := tour[i-1], 0.0, i
		for k := i; k < len(tour); k++ {
			weight := c.pheromone[from][tour[k]] * math.Pow(c.distances[from][tour[k]]+1e-9, -beta)
			if total += weight; c.random.Float64()*total < weight {
				chosen = k
			}
		}
		tour[i], tour[chosen] = tour[chosen], tour[i]
	}
	return tour
}

func (c *colony) update(tours [][]int, forget float64) {
	for _, row := range c.pheromone {
		for to := range row {
			row[to] *= 1 - forget
		}
	}
	for _, tour := range tours {
		for i, from := range tour {
			to := tour[(i+1)%len(tour)]
			if c.pheromone[from][to] += 0.1; !has("one-way") {
				c.pheromone[to][from] += 0.1
			}
		}
	}
}

func (c *colony) answer(q question) string {
	p := q.Step.Parameters
	if has("reseed") {
		c = newColony(c.distances, 1)
	}
	tours := make([][]int, p.Ants)
	for k := range tours {
		if tours[k] = c.walk(p.Beta); has("alike") {
			tours[k] = tours[0]
		}
	}
	if has("hoard") {
		p.Forget = 0
	}
	if !has("still") {
		c.update(tours, p.Forget)
	}
	if has("repeat") && q.Step.Iteration == 3 {
		tours[1][slices.Index(tours[1], 5)] = 7
	}
	if has("bare") || !q.Step.WantPheromone {
		return `{"tours": ` + toJSON(tours) + "}"
	}
	return `{"tours": ` + toJSON(tours) + `, "pheromone": ` + toJSON(c.pheromone) + "}"
}
