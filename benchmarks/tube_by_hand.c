/* The same calculation as in_numpy in tube_by_hand.py, free of branches so that it vectorises. */
#include <math.h>

#define E 29000.0
#define OVER (1 + 1e-9)
#define UNDER (1 - 1e-9)
#define COLUMN const double *restrict

static inline double larger(double a, double b) { return a > b ? a : b; }
static inline int positive(double x) { return (x > 0) & (x <= 1e30); }
static inline int usable(double x) { return fabs(x) <= 1e30; }

static inline double inertia(double B, double H, double t) {
    double web = H - 4 * t, flange = B - 4 * t, t2 = t * t;
    double arm = H / 2 - t * (2.0 / 3 * (3 - 14 / (3 * M_PI)));
    double flats = t * (web * web * web / 6 + flange * ((H - t) * (H - t) / 2 + t2 / 6));
    return flats + t2 * (t2 * (15 * (M_PI / 8 - 8 / (9 * M_PI))) + 3 * M_PI * arm * arm);
}

static inline double moment_ratio(double first, double second) {
    double down = second / first, up = first / second;
    return fabs(second) < fabs(first) * UNDER ? down : second != 0 ? up : 1;
}

void check_tubes(long size, COLUMN ds, COLUMN bs, COLUMN ts, COLUMN Fys, COLUMN Ls, COLUMN Ps,
                 COLUMN Mxs, COLUMN Mx2s, COLUMN Mys, COLUMN My2s, int *restrict status,
                 double *restrict utilization, int *restrict yields) {
    for (long i = 0; i < size; i++) {
        double d = ds[i], b = bs[i], t = ts[i], Fy = Fys[i], L = Ls[i], P = Ps[i];
        double Mx = Mxs[i], Mx2 = Mx2s[i], My = Mys[i], My2 = My2s[i];
        int readable = positive(d) & positive(b) & positive(t) & positive(Fy) & positive(L)
            & usable(P) & usable(Mx) & usable(Mx2) & usable(My) & usable(My2)
            & ((b < d ? b : d) >= 4 * UNDER * t);
        double A = 2 * t * (b + d - 8 * t) + 3 * M_PI * t * t;
        double Ix = inertia(b, d, t), Iy = inertia(d, b, t);
        double about_x = L / sqrt(Ix / A), about_y = L / sqrt(Iy / A);
        double slenderness = larger(about_x, about_y);
        double b_ratio = b / t - 3, d_ratio = d / t - 3, root = sqrt(Fy);
        double qx = moment_ratio(Mx, Mx2), qy = moment_ratio(My, My2);
        double z = slenderness * root / sqrt(2 * M_PI * M_PI * E), euler = 12 * M_PI * M_PI * E / 23;
        double inelastic = Fy * (1 - z * z / 2) / (5.0 / 3 + z * (3 - z * z) / 8);
        double elastic = euler / (slenderness * slenderness);
        double Fa = z < UNDER ? inelastic : elastic;
        double Lc = larger(1950 - 1200 * qx, 1200) * b / Fy;
        int compact = (b_ratio <= 190 * OVER / root) & (Lc * OVER >= L) & (d <= 6 * OVER * b);
        double Fb = (compact ? 0.66 : 0.6) * Fy;
        double fa = P / A, Fex = euler / (about_x * about_x), Fey = euler / (about_y * about_y);
        double kx = (0.6 + 0.4 * qx) / (1 - fa / Fex), ky = (0.6 + 0.4 * qy) / (1 - fa / Fey);
        double Max = Fb * Ix / (6 * d), May = Fb * Iy / (6 * b);
        double mx1 = fabs(Mx) / Max, mx2 = fabs(Mx2) / Max;
        double my1 = fabs(My) / May, my2 = fabs(My2) / May;
        double stability = fa / Fa + larger(kx * mx1 + ky * my1, kx * mx2 + ky * my2);
        double yielding = fa / (0.6 * Fy) + larger(mx1 + my1, mx2 + my2);
        double largest = larger(stability, yielding);
        int outside = (Fy > 65 * OVER) | (P < 0) | (larger(b_ratio, d_ratio) > 238 * OVER / root);
        int broken = (fa >= Fex * UNDER) | (fa >= Fey * UNDER) | (slenderness > 200 * OVER);
        int lost = !(fabs(stability + yielding) < INFINITY);
        status[i] = !readable ? 0 : outside ? 1 : broken ? 2 : lost ? 3 : largest > OVER ? 2 : 4;
        utilization[i] = (!readable) | outside | broken | lost ? NAN : largest;
        yields[i] = stability < largest * UNDER;
    }
}
