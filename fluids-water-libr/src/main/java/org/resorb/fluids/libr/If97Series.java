package org.resorb.fluids.libr;

/** The sums of terms n p^i t^j of regions 1 and 2 of IAPWS-IF97, with their derivatives by ln p and ln t. */
final class If97Series {

    /** Below this reduced pressure the terms from p^9 on are lost in rounding. */
    private static final double LOW_PRESSURE = 0.05;

    private double value;
    private double byP;
    private double byT;
    private double byPP;
    private double byPT;
    private double byTT;

    private If97Series() {}

    static If97Series liquid(double p, double t) {
        double p2 = p * p;
        double p3 = p2 * p;
        double p4 = p2 * p2;
        double p8 = p4 * p4;
        double p21 = p8 * p8 * p4 * p;
        double p29 = p21 * p8;
        double t2 = t * t;
        double t3 = t2 * t;
        double t6 = t3 * t3;
        double r = 1 / t;
        double r2 = r * r;
        double r3 = r2 * r;
        double r6 = r3 * r3;
        double r9 = r6 * r3;
        double r29 = r9 * r9 * r9 * r2;
        double r38 = r29 * r9;
        If97Series sum = new If97Series();
        sum.add(0, -2, 0.14632971213167, r2);
        sum.add(0, -1, -0.84548187169114, r);
        sum.add(0, 0, -3.756360367204, 1);
        sum.add(0, 1, 3.3855169168385, t);
        sum.add(0, 2, -0.95791963387872, t2);
        sum.add(0, 3, 0.15772038513228, t3);
        sum.add(0, 4, -0.016616417199501, t3 * t);
        sum.add(0, 5, 8.1214629983568e-4, t3 * t2);
        sum.add(1, -9, 2.8319080123804e-4, p * r9);
        sum.add(1, -7, -6.0706301565874e-4, p * r6 * r);
        sum.add(1, -1, -0.018990068218419, p * r);
        sum.add(1, 0, -0.032529748770505, p);
        sum.add(1, 1, -0.021841717175414, p * t);
        sum.add(1, 3, -5.283835796993e-5, p * t3);
        sum.add(2, -3, -4.7184321073267e-4, p2 * r3);
        sum.add(2, 0, -3.0001780793026e-4, p2);
        sum.add(2, 1, 4.7661393906987e-5, p2 * t);
        sum.add(2, 3, -4.4141845330846e-6, p2 * t3);
        sum.add(2, 17, -7.2694996297594e-16, p2 * t6 * t6 * t3 * t2);
        sum.add(3, -4, -3.1679644845054e-5, p3 * r3 * r);
        sum.add(3, 0, -2.8270797985312e-6, p3);
        sum.add(3, 6, -8.5205128120103e-10, p3 * t6);
        sum.add(4, -5, -2.2425281908e-6, p4 * r3 * r2);
        sum.add(4, -2, -6.5171222895601e-7, p4 * r2);
        sum.add(4, 10, -1.4341729937924e-13, p4 * t6 * t3 * t);
        sum.add(5, -8, -4.0516996860117e-7, p4 * p * r6 * r2);
        sum.add(8, -11, -1.2734301741641e-9, p8 * r9 * r2);
        sum.add(8, -6, -1.7424871230634e-10, p8 * r6);
        sum.add(21, -29, -6.8762131295531e-19, p21 * r29);
        sum.add(23, -31, 1.4478307828521e-20, p21 * p2 * r29 * r2);
        sum.add(29, -38, 2.6335781662795e-23, p29 * r38);
        sum.add(30, -39, -1.1947622640071e-23, p29 * p * r38 * r);
        sum.add(31, -40, 1.8228094581404e-24, p29 * p2 * r38 * r2);
        sum.add(32, -41, -9.3537087292458e-26, p29 * p3 * r38 * r3);
        return sum;
    }

    static If97Series ideal(double tau) {
        double r = 1 / tau;
        double r2 = r * r;
        If97Series sum = new If97Series();
        sum.add(0, 0, -9.6927686500217, 1);
        sum.add(0, 1, 10.086655968018, tau);
        sum.add(0, -5, -0.005608791128302, r2 * r2 * r);
        sum.add(0, -4, 0.071452738081455, r2 * r2);
        sum.add(0, -3, -0.40710498223928, r2 * r);
        sum.add(0, -2, 1.4240819171444, r2);
        sum.add(0, -1, -4.383951131945, r);
        sum.add(0, 2, -0.28408632460772, tau * tau);
        sum.add(0, 3, 0.021268463753307, tau * tau * tau);
        return sum;
    }

    static If97Series secondVirial(double p, double t) {
        double t2 = t * t;
        double t3 = t2 * t;
        If97Series sum = new If97Series();
        sum.add(1, 0, -0.0017731742473213, p);
        sum.add(1, 1, -0.017834862292358, p * t);
        sum.add(1, 2, -0.045996013696365, p * t2);
        sum.add(1, 3, -0.057581259083432, p * t3);
        sum.add(1, 6, -0.05032527872793, p * t3 * t3);
        return sum;
    }

    /** Written out, since a loop over a table of powers takes several times as long. */
    static If97Series residual(double p, double t) {
        double p2 = p * p;
        double p3 = p2 * p;
        double p4 = p2 * p2;
        double p6 = p3 * p3;
        double p8 = p4 * p4;
        double p16 = p8 * p8;
        double p20 = p16 * p4;
        double t2 = t * t;
        double t3 = t2 * t;
        double t4 = t2 * t2;
        double t7 = t4 * t3;
        double t10 = t7 * t3;
        double t13 = t10 * t3;
        double t25 = t13 * t10 * t2;
        double t35 = t25 * t10;
        double t48 = t35 * t13;
        If97Series sum = secondVirial(p, t);
        sum.add(2, 1, -3.3032641670203e-5, p2 * t);
        sum.add(2, 2, -1.8948987516315e-4, p2 * t2);
        sum.add(2, 4, -0.0039392777243355, p2 * t4);
        sum.add(2, 7, -0.043797295650573, p2 * t7);
        sum.add(2, 36, -2.6674547914087e-5, p2 * t35 * t);
        sum.add(3, 0, 2.0481737692309e-8, p3);
        sum.add(3, 1, 4.3870667284435e-7, p3 * t);
        sum.add(3, 3, -3.227767723857e-5, p3 * t3);
        sum.add(3, 6, -0.0015033924542148, p3 * t4 * t2);
        sum.add(3, 35, -0.040668253562649, p3 * t35);
        sum.add(4, 1, -7.8847309559367e-10, p4 * t);
        sum.add(4, 2, 1.2790717852285e-8, p4 * t2);
        sum.add(4, 3, 4.8225372718507e-7, p4 * t3);
        sum.add(5, 7, 2.2922076337661e-6, p4 * p * t7);
        sum.add(6, 3, -1.6714766451061e-11, p6 * t3);
        sum.add(6, 16, -0.0021171472321355, p6 * t13 * t3);
        sum.add(6, 35, -23.895741934104, p6 * t35);
        sum.add(7, 0, -5.905956432427e-18, p6 * p);
        sum.add(7, 11, -1.2621808899101e-6, p6 * p * t10 * t);
        sum.add(7, 25, -0.038946842435739, p6 * p * t25);
        sum.add(8, 8, 1.1256211360459e-11, p8 * t7 * t);
        sum.add(8, 36, -8.2311340897998, p8 * t35 * t);
        if (p < LOW_PRESSURE) {
            return sum;
        }
        sum.add(9, 13, 1.9809712802088e-8, p8 * p * t13);
        sum.add(10, 4, 1.0406965210174e-19, p8 * p2 * t4);
        sum.add(10, 10, -1.0234747095929e-13, p8 * p2 * t10);
        sum.add(10, 14, -1.0018179379511e-9, p8 * p2 * t13 * t);
        sum.add(16, 29, -8.0882908646985e-11, p16 * t25 * t4);
        sum.add(16, 50, 0.10693031879409, p16 * t48 * t2);
        sum.add(18, 57, -0.33662250574171, p16 * p2 * t48 * t7 * t2);
        sum.add(20, 20, 8.9185845355421e-25, p20 * t13 * t7);
        sum.add(20, 35, 3.0629316876232e-13, p20 * t35);
        sum.add(20, 48, -4.2002467698208e-6, p20 * t48);
        sum.add(21, 21, -5.9056029685639e-26, p20 * p * t13 * t7 * t);
        sum.add(22, 53, 3.7826947613457e-6, p20 * p2 * t48 * t4 * t);
        sum.add(23, 39, -1.2768608934681e-15, p20 * p3 * t35 * t4);
        sum.add(24, 26, 7.3087610595061e-29, p20 * p4 * t25 * t);
        sum.add(24, 40, 5.5414715350778e-17, p20 * p4 * t35 * t4 * t);
        sum.add(24, 58, -9.436970724121e-7, p20 * p4 * t48 * t10);
        return sum;
    }

    private void add(int i, int j, double n, double powers) {
        double term = n * powers;
        value += term;
        byP += i * term;
        byT += j * term;
        byPP += i * i * term;
        byPT += i * j * term;
        byTT += j * j * term;
    }

    double value() {
        return value;
    }

    double byP() {
        return byP;
    }

    double byT() {
        return byT;
    }

    double byPP() {
        return byPP;
    }

    double byPT() {
        return byPT;
    }

    double byTT() {
        return byTT;
    }
}
