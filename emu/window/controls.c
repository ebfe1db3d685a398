#include "emu/window/controls.h"

enum {
    MOST_ZOOM = 5
};

static const struct {
    eveline_view view;
    const char *name;
} views[] = {{EVELINE_VIEW_PANEL, "panel"},
             {EVELINE_VIEW_DRAWN, "drawn"},
             {EVELINE_VIEW_TAG, "tag"},
             {EVELINE_VIEW_STENCIL, "stencil"},
             {EVELINE_VIEW_ALPHA, "alpha"}};

const char *controls_view_name(eveline_view view)
{
    size_t i = 0;
    while (i + 1 < SDL_arraysize(views) && views[i].view != view)
        i++;
    return views[i].name;
}

bool controls_help_at(size_t index, const char **keys, const char **meaning)
{
    static const char *const lines[][2] = {
        {"Click", "touch the screen"},
        {"Right click", "hold a second finger, or lift it"},
        {"Ctrl+click", "pick a pixel; arrow keys move the pick"},
        {"I", "inspector"},
        {"1 2 3 4 5", "view: panel, drawn, tag, stencil, alpha"},
        {"Space", "pause"},
        {"N", "step one frame"},
        {"S", "screenshot"},
        {"+ - 0", "zoom in, out, off; or the wheel"},
        {"Esc", "close this list, or drop the pick"},
        {"Ctrl+Q", "quit"},
    };
    if (index >= SDL_arraysize(lines))
        return false;
    *keys = lines[index][0];
    *meaning = lines[index][1];
    return true;
}

static int find_finger(const controls *c, finger_holder holder, int from)
{
    for (int i = from; i < FINGERS; i++) {
        const finger_holder *f = &c->fingers[i];
        if (f->kind == holder.kind && f->device == holder.device && f->id == holder.id)
            return i;
    }
    return -1;
}

/* `point` is in the window's pixels. A drag that leaves the screen stays at its edge. */
static void touch(controls *c, requests *asked, finger_action action, finger_holder holder,
                  SDL_Point point)
{
    int finger = find_finger(c, holder, 0);
    if (action == FINGER_PRESS) {
        if (finger >= 0 || !SDL_PointInRect(&point, &c->layout.view))
            return;
        finger = find_finger(c, (finger_holder){.kind = HOLDER_NONE}, holder.kind == HOLDER_PIN);
    }
    holder.at = layout_to_screen(&c->layout, point);
    if (finger >= 0 &&
        fingers_post(&asked->touches, (finger_event){action, finger, holder.at.x, holder.at.y}))
        c->fingers[finger] = action == FINGER_LIFT ? (finger_holder){.kind = HOLDER_NONE} : holder;
}

static void handle_finger(controls *c, requests *asked, const SDL_TouchFingerEvent *event)
{
    SDL_TouchDeviceType type = SDL_GetTouchDeviceType(event->touchId);
    if (type == SDL_TOUCH_DEVICE_INDIRECT_ABSOLUTE || type == SDL_TOUCH_DEVICE_INDIRECT_RELATIVE)
        return; /* a touchpad, which moves the mouse */
    finger_action action = event->type == SDL_FINGERDOWN ? FINGER_PRESS
                           : event->type == SDL_FINGERUP ? FINGER_LIFT
                                                         : FINGER_MOVE;
    SDL_Point size = c->layout.size;
    touch(c, asked, action,
          (finger_holder){.kind = HOLDER_TOUCH, .device = event->touchId, .id = event->fingerId},
          (SDL_Point){(int)(event->x * (float)size.x), (int)(event->y * (float)size.y)});
}

static void move_pointer(controls *c, int x, int y)
{
    c->pointer = (SDL_Point){x * c->layout.size.x / SDL_max(c->window_size.x, 1),
                             y * c->layout.size.y / SDL_max(c->window_size.y, 1)};
}

static void pick(controls *c, requests *asked)
{
    if (!SDL_PointInRect(&c->pointer, &c->layout.view))
        return;
    SDL_Point at = layout_to_screen(&c->layout, c->pointer);
    asked->pick = (pixel_pick){true, at.x, at.y};
    asked->inspecting = true;
}

static void press_button(controls *c, requests *asked, Uint8 button)
{
    const finger_holder pin = {.kind = HOLDER_PIN};
    if (button == SDL_BUTTON_MIDDLE || (button == SDL_BUTTON_LEFT && c->control_held))
        pick(c, asked);
    else if (button == SDL_BUTTON_LEFT)
        touch(c, asked, FINGER_PRESS, (finger_holder){.kind = HOLDER_MOUSE}, c->pointer);
    else if (button == SDL_BUTTON_RIGHT)
        touch(c, asked, find_finger(c, pin, 0) < 0 ? FINGER_PRESS : FINGER_LIFT, pin, c->pointer);
}

static bool handle_motion(controls *c, requests *asked, const SDL_MouseMotionEvent *event)
{
    move_pointer(c, event->x, event->y);
    touch(c, asked, FINGER_MOVE, (finger_holder){.kind = HOLDER_MOUSE}, c->pointer);
    if (event->state & SDL_BUTTON_RMASK)
        touch(c, asked, FINGER_MOVE, (finger_holder){.kind = HOLDER_PIN}, c->pointer);
    return event->state & SDL_BUTTON_RMASK;
}

static void zoom(controls *c, const requests *asked, int by)
{
    if (asked->pick.active)
        c->zoom_center = (SDL_Point){asked->pick.x, asked->pick.y};
    else if (!c->zoom)
        c->zoom_center = layout_to_screen(&c->layout, c->pointer);
    c->zoom = SDL_max(0, SDL_min(c->zoom + by, MOST_ZOOM));
}

/* Away from the person zooms in, also where the desktop turns scrolling round. */
static void handle_wheel(controls *c, const requests *asked, const SDL_MouseWheelEvent *event)
{
    int by = (event->y > 0) - (event->y < 0);
    zoom(c, asked, event->direction == SDL_MOUSEWHEEL_FLIPPED ? -by : by);
}

static void nudge_pick(controls *c, requests *asked, SDL_Keycode key)
{
    pixel_pick *p = &asked->pick;
    int x = p->x + (key == SDLK_RIGHT) - (key == SDLK_LEFT);
    int y = p->y + (key == SDLK_DOWN) - (key == SDLK_UP);
    if (!p->active || x < 0 || y < 0 || x >= c->layout.screen.x || y >= c->layout.screen.y)
        return;
    *p = (pixel_pick){true, x, y};
    SDL_Rect place = layout_to_window(&c->layout, (SDL_Rect){x, y, 1, 1});
    if (!SDL_HasIntersection(&place, &c->layout.view))
        c->zoom_center = (SDL_Point){x, y};
}

/* These make sense when held down. */
static void handle_repeating_key(controls *c, requests *asked, SDL_Keycode key)
{
    if (key == SDLK_n) {
        asked->paused = true;
        asked->steps++;
    } else if (key == SDLK_PLUS || key == SDLK_EQUALS || key == SDLK_KP_PLUS) {
        zoom(c, asked, 1);
    } else if (key == SDLK_MINUS || key == SDLK_KP_MINUS) {
        zoom(c, asked, -1);
    } else if (key == SDLK_LEFT || key == SDLK_RIGHT || key == SDLK_UP || key == SDLK_DOWN) {
        nudge_pick(c, asked, key);
    }
}

static void handle_key(controls *c, requests *asked, SDL_Keysym key)
{
    /* Digits go by their place, since some layouts have other signs on those keys. */
    size_t digit = (size_t)key.scancode - SDL_SCANCODE_1;
    if (digit < SDL_arraysize(views))
        asked->view = views[digit].view;
    else if (key.scancode == SDL_SCANCODE_0)
        c->zoom = 0;
    else if (key.sym == SDLK_F1)
        c->help = !c->help;
    else if (key.sym == SDLK_i)
        asked->inspecting = !asked->inspecting;
    else if (key.sym == SDLK_SPACE)
        asked->paused = !asked->paused;
    else if (key.sym == SDLK_s)
        asked->screenshots++;
    else if (key.sym == SDLK_q && key.mod & KMOD_CTRL)
        asked->quit = true;
    else if (key.sym == SDLK_ESCAPE && c->help)
        c->help = false;
    else if (key.sym == SDLK_ESCAPE)
        asked->pick.active = false;
    else
        handle_repeating_key(c, asked, key.sym);
}

bool controls_handle(controls *c, requests *asked, const SDL_Event *event)
{
    switch (event->type) {
    case SDL_QUIT:
        asked->quit = true;
        return false;
    case SDL_KEYDOWN:
    case SDL_KEYUP:
        c->control_held = event->key.keysym.mod & KMOD_CTRL;
        if (event->type == SDL_KEYUP)
            return false;
        if (event->key.repeat)
            handle_repeating_key(c, asked, event->key.keysym.sym);
        else
            handle_key(c, asked, event->key.keysym);
        return true;
    case SDL_MOUSEMOTION:
        return handle_motion(c, asked, &event->motion);
    case SDL_MOUSEBUTTONDOWN:
        move_pointer(c, event->button.x, event->button.y);
        press_button(c, asked, event->button.button);
        return true;
    case SDL_MOUSEBUTTONUP:
        if (event->button.button == SDL_BUTTON_LEFT)
            touch(c, asked, FINGER_LIFT, (finger_holder){.kind = HOLDER_MOUSE}, c->pointer);
        return false;
    case SDL_MOUSEWHEEL:
        handle_wheel(c, asked, &event->wheel);
        return true;
    case SDL_FINGERDOWN:
    case SDL_FINGERMOTION:
    case SDL_FINGERUP:
        handle_finger(c, asked, &event->tfinger);
        return false;
    default:
        return false;
    }
}
