package state

import (
	"maps"
	"net/url"
	"slices"
	"strings"
)

// Route is the fragment of the page's address: #vessel=ID&view=NAME and a screen's own parameters.
type Route struct {
	Vessel, View string
	Params       map[string]string
}

// NewRoute takes parameters as names and values in turn.
func NewRoute(view string, params ...string) Route {
	r := Route{View: view, Params: map[string]string{}}
	for i := 0; i+1 < len(params); i += 2 {
		r.Params[params[i]] = params[i+1]
	}
	return r
}

// ParseRoute reads a fragment, and passes over any part that is malformed.
func ParseRoute(fragment string) Route {
	values, _ := url.ParseQuery(strings.TrimPrefix(fragment, "#"))
	r := Route{Vessel: values.Get("vessel"), View: values.Get("view"), Params: map[string]string{}}
	for name := range values {
		if name != "vessel" && name != "view" {
			r.Params[name] = values.Get(name)
		}
	}
	return r
}

// String gives the fragment without its #.
func (r Route) String() string {
	var parts []string
	add := func(name, value string) {
		if value != "" {
			parts = append(parts, url.QueryEscape(name)+"="+url.QueryEscape(value))
		}
	}
	add("vessel", r.Vessel)
	add("view", r.View)
	for _, name := range slices.Sorted(maps.Keys(r.Params)) {
		add(name, r.Params[name])
	}
	return strings.Join(parts, "&")
}

// Router knows which screen is in view, and with what parameters.
type Router struct {
	route Route
	moved bool // since the last TakeMove

	host    Host
	editor  *Editor
	notices *Notices
	page    *Page
}

// TakeMove reports, once, that the route has changed.
func (r *Router) TakeMove() bool {
	moved := r.moved
	r.moved = false
	return moved
}

// Route is where the page is.
func (r *Router) Route() Route {
	route := r.route
	if r.editor.Ship != nil {
		route.Vessel = r.editor.Ship.Vessel.ID
	}
	return route
}

// Param is one of the route's parameters, or "".
func (r *Router) Param(name string) string { return r.route.Params[name] }

// SetParam changes the address quietly: there is no Opened event and no step for the back button. "" removes it.
func (r *Router) SetParam(name, value string) {
	params := map[string]string{}
	maps.Copy(params, r.route.Params)
	params[name] = value
	r.route.Params = params
}

// Go opens a view, with parameters as names and values in turn. The first screen is "".
func (r *Router) Go(view string, params ...string) { r.Follow(NewRoute(view, params...)) }

// Follow opens a route's view, on the vessel that is open.
func (r *Router) Follow(route Route) {
	if route.View != r.route.View {
		r.notices.dropPassing()
	}
	r.route, r.moved, r.page.requests.Moved = route, true, true
}

// Link is the whole address of a view of this vessel, for sharing.
func (r *Router) Link(view string, params ...string) string {
	route := NewRoute(view, params...)
	route.Vessel = r.Route().Vessel
	return r.host.Address() + "#" + route.String()
}
