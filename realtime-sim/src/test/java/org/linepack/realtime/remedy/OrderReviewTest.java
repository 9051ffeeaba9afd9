package org.linepack.realtime.remedy;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.linepack.events.Order;

class OrderReviewTest {
    @Test
    void anOperatorsOrderIsNeitherReplacedNorLifted() {
        OrderReview review =
                OrderReview.NONE.given(10, List.of(new Order("raise set point", "C", 10, 50, 0.0, 0.0, "", "desk 1")));

        assertThat(review.leavesOperatorsAlone(new Order("lower set point", "C", 20, 90)))
                .isFalse();
        assertThat(review.leavesOperatorsAlone(new Order("raise set point", "C", 20, 90)))
                .isFalse();
        assertThat(review.leavesOperatorsAlone(new Order("raise set point", "S", 20, 90)))
                .isTrue();
        assertThat(review.leavesOperatorsAlone(new Order("lower set point", "C", 50, 90)))
                .isTrue();
        assertThat(review.isDue(40)).isFalse();
    }
}
